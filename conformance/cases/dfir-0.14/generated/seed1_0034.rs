use dfir_rs::compiled::pull::HalfMultisetJoinState;
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Seat { row: i32, left: bool }
type Key = Seat;
fn key(n: u32) -> Key {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
fn of_key(x: &Key) -> u32 {
    (x.row + 25) as u32 * 2 + if x.left { 1 } else { 0 }
}
type Value = Option<u32>;
fn value(n: u32) -> Value {
    if n == 0 { None } else { Some(n - 1) }
}
fn of_value(x: &Value) -> u32 {
    match x { None => 0, Some(n) => *n + 1 }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> tee();
        source_stream(input1) -> [1]join2;
        tee12 -> [0]join2;
        join2 = join::<'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> [pos]difference4;
        tee12 -> [neg]difference4;
        difference4 = difference::<'tick, 'tick>() -> [0]union5;
        union5 = union() -> tee();
        union5 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> unique() -> defer_tick()
            -> [1]union5;
        union5 -> identity() -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + of_value(&x.1)) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} a {x:?}", context.current_tick()));
    };
    for x in (0..135u32).map(|i| (key(i % 97), value(i % 100))) { send0.send(x).unwrap(); }
    for x in [(key(98), value(2)), (key(98), value(0)), (key(98), value(0)), (key(0), value(2)), (key(98), value(1)), (key(0), value(1)), (key(0), value(1)), (key(0), value(0)), (key(0), value(1))] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(0), value(0)), (key(49), value(2)), (key(49), value(0)), (key(0), value(0)), (key(98), value(2)), (key(98), value(2)), (key(0), value(0)), (key(98), value(2)), (key(49), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(98), value(0)), (key(0), value(0)), (key(49), value(0)), (key(98), value(2)), (key(98), value(1)), (key(49), value(1)), (key(0), value(0))] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(98), value(0)), (key(49), value(1)), (key(0), value(2)), (key(0), value(2)), (key(98), value(0))] { send0.send(x).unwrap(); }
    flow.run_tick();
}
