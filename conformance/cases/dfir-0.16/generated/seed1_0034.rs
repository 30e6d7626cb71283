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
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let (send12, input12) = dfir_rs::util::unbounded_channel::<Item>();
    let relay6 = send7.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        fold2 = source_stream(input0)
            -> fold::<'static>(|| (key(0u32), value(1u32)), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)));
        source_stream(input1)
            -> map(|(k, v): Item| { let total: Item = #fold2.clone(); (k, value((of_value(&v) + of_value(&total.1)) % 100)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input3)
            -> fold(|| (key(0u32), value(1u32)), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), value((of_value(&a.1) + of_value(&x.1)) % 100)))
            -> fold_no_replay::<'static>(|| (key(0u32), value(1u32)), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| relay6.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input7) -> sort() -> [0]join12;
        source_stream(input9) -> sort() -> [1]join12;
        join12 = join::<'tick, 'static>()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> [build]join_multiset_half15;
        source_stream(input12) -> [probe]join_multiset_half15;
        join_multiset_half15 = join_multiset_half::<'static, 'tick>()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + of_value(&x.1)) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(49), value(0)), (key(0), value(1)), (key(49), value(2)), (key(0), value(0)), (key(49), value(1)), (key(98), value(1)), (key(49), value(0)), (key(0), value(1)), (key(0), value(0))] { send0.send(x).unwrap(); }
    for x in (0..135u32).map(|i| (key(i % 97), value(i % 100))) { send3.send(x).unwrap(); }
    for x in [(key(49), value(2)), (key(98), value(0)), (key(0), value(1)), (key(98), value(0)), (key(49), value(2)), (key(49), value(0)), (key(0), value(2)), (key(0), value(1))] { send7.send(x).unwrap(); }
    for x in [(key(0), value(1)), (key(98), value(2)), (key(98), value(0)), (key(98), value(0))] { send9.send(x).unwrap(); }
    for x in [(key(98), value(0)), (key(98), value(0))] { send12.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(0), value(0)), (key(49), value(2)), (key(49), value(0)), (key(0), value(0)), (key(98), value(2)), (key(98), value(2)), (key(0), value(0)), (key(98), value(2)), (key(49), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(49), value(0))] { send1.send(x).unwrap(); }
    for x in [(key(0), value(0)), (key(49), value(1)), (key(49), value(0)), (key(49), value(1))] { send3.send(x).unwrap(); }
    for x in [(key(98), value(1)), (key(0), value(1)), (key(49), value(1)), (key(0), value(0)), (key(98), value(1)), (key(0), value(2))] { send7.send(x).unwrap(); }
    for x in [(key(0), value(2)), (key(0), value(1)), (key(49), value(0)), (key(49), value(2))] { send9.send(x).unwrap(); }
    for x in [(key(0), value(0)), (key(98), value(1)), (key(49), value(1)), (key(49), value(1))] { send12.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(98), value(0)), (key(49), value(1)), (key(0), value(2)), (key(0), value(2)), (key(98), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(49), value(0)), (key(0), value(1)), (key(49), value(0)), (key(49), value(2)), (key(0), value(0)), (key(0), value(0)), (key(49), value(1))] { send1.send(x).unwrap(); }
    for x in [(key(98), value(1)), (key(49), value(2)), (key(98), value(2)), (key(49), value(1)), (key(98), value(0))] { send7.send(x).unwrap(); }
    for x in [(key(98), value(2)), (key(49), value(1)), (key(49), value(1)), (key(98), value(0)), (key(0), value(0))] { send9.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
