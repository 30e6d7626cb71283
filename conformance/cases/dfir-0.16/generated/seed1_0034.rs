use dfir_rs::lattices::Max;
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
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let (send14, input14) = dfir_rs::util::unbounded_channel::<Item>();
    let relay8 = send9.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [pos]difference2;
        source_iter([(key(0), value(0)), (key(0), value(0)), (key(98), value(0)), (key(0), value(0))])
            -> [neg]difference2;
        difference2 = difference::<'tick, 'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        null::<Item>() -> map(|x: Item| Max::new(of_value(&x.1))) -> [input]lattice_fold_batch5;
        source_stream(input5) -> [signal]lattice_fold_batch5;
        lattice_fold_batch5 = _lattice_fold_batch::<Max<u32>>()
            -> map(|m: Max<u32>| (key(0u32), value(m.into_reveal())))
            -> for_each(|x: Item| relay8.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        tee19 = source_stream(input9) -> tee();
        tee20 = tee19 -> sort() -> tee();
        tee19 -> sort() -> [probe]join_multiset_half12;
        tee20 -> [build]join_multiset_half12;
        join_multiset_half12 = join_multiset_half::<'tick, 'tick>()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + of_value(&x.1)) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
        source_stream(input14) -> [neg]difference15;
        tee20 -> [pos]difference15;
        difference15 = difference::<'tick, 'static>()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + of_value(&x.1)) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(49), value(0)), (key(0), value(1)), (key(49), value(2)), (key(0), value(0)), (key(49), value(1)), (key(98), value(1)), (key(49), value(0)), (key(0), value(1)), (key(0), value(0))] { send0.send(x).unwrap(); }
    for x in (0..135u32).map(|i| (key(i % 97), value(i % 100))) { send5.send(x).unwrap(); }
    for x in [(key(0), value(1))] { send9.send(x).unwrap(); }
    for x in [(key(49), value(2)), (key(49), value(0)), (key(98), value(1)), (key(0), value(0))] { send14.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(0), value(0)), (key(49), value(2)), (key(49), value(0)), (key(0), value(0)), (key(98), value(2)), (key(98), value(2)), (key(0), value(0)), (key(98), value(2)), (key(49), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(98), value(1)), (key(98), value(1))] { send5.send(x).unwrap(); }
    for x in [(key(49), value(1)), (key(98), value(1)), (key(0), value(1)), (key(98), value(2)), (key(98), value(1)), (key(0), value(0)), (key(98), value(0))] { send9.send(x).unwrap(); }
    for x in [(key(98), value(1)), (key(0), value(2)), (key(49), value(1))] { send14.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(98), value(0)), (key(49), value(1)), (key(0), value(2)), (key(0), value(2)), (key(98), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(0), value(1)), (key(98), value(2)), (key(0), value(0)), (key(0), value(0))] { send5.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
