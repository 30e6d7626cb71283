use hydroflow::lattices::Max;
type Key = u64;
fn key(n: u32) -> Key {
    if n < 50 { u64::MIN + n as u64 } else { u64::MAX - (99 - n) as u64 }
}
type Value = i64;
fn value(n: u32) -> Value {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i64::MIN) as u32 } else { 99 - (i64::MAX - *x) as u32 }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> map(|x: Item| Max::new(of_value(&x.1)))
            -> lattice_merge::<'static, Max<u32>>() -> map(|m: Max<u32>| (key(0u32), value(m.0)))
            -> [0]merge5;
        source_stream(input2) -> [1]merge5;
        merge5 = merge() -> [pos]difference7;
        tee9 = source_iter([(key(99), value(49)), (key(0), value(98))]) -> tee();
        tee9 -> [neg]difference7;
        difference7 = difference::<'tick, 'tick>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 -> sort() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(99), value(98))] { send0.send(x).unwrap(); }
    for x in [(key(0), value(50))] { send2.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(99), value(98)), (key(99), value(98))] { send0.send(x).unwrap(); }
    for x in [(key(99), value(50))] { send2.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(key(0), value(49)), (key(0), value(50)), (key(0), value(50))] { send0.send(x).unwrap(); }
    flow.run_tick();
}
