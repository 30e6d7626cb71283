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
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let relay5 = send6.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0)
            -> flat_map(|(k, v): Item| [(k.clone(), v.clone()), (key(of_value(&v)), value(of_key(&k)))])
            -> [0]join3;
        tee12 = source_stream(input2) -> tee();
        tee12 -> [1]join3;
        join3 = join()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee12 -> flat_map(|x: Item| [x.clone(), x]) -> for_each(|x: Item| relay5.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input6) -> [0]union8;
        union8 = union() -> tee();
        union8
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> [1]union8;
        union8 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(key(0), value(0)), (key(49), value(1)), (key(49), value(2)), (key(0), value(2)), (key(49), value(2)), (key(0), value(1)), (key(49), value(2))])
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(49), value(0)), (key(0), value(1)), (key(49), value(2)), (key(0), value(0)), (key(49), value(1)), (key(98), value(1)), (key(49), value(0)), (key(0), value(1)), (key(0), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(98), value(2)), (key(0), value(0)), (key(0), value(1)), (key(49), value(0)), (key(49), value(2)), (key(98), value(0)), (key(98), value(0))] { send2.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(0), value(0)), (key(49), value(2)), (key(49), value(0)), (key(0), value(0)), (key(98), value(2)), (key(98), value(2)), (key(0), value(0)), (key(98), value(2)), (key(49), value(0))] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(98), value(0)), (key(49), value(1)), (key(0), value(2)), (key(0), value(2)), (key(98), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(0), value(1)), (key(0), value(0)), (key(98), value(0)), (key(0), value(0))] { send2.send(x).unwrap(); }
    for x in [(key(0), value(2))] { send6.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
