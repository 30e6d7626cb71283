type Key = u64;
fn key(n: u32) -> Key {
    if n < 50 { u64::MIN + n as u64 } else { u64::MAX - (99 - n) as u64 }
}
fn of_key(x: &Key) -> u32 {
    if *x < 50 { (*x - u64::MIN) as u32 } else { 99 - (u64::MAX - *x) as u32 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let relay6 = send7.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee13 = source_stream(input0) -> tee();
        tee14 = tee13 -> sort_by(|x: &Item| &x.1) -> tee();
        source_iter([(key(50), 4), (key(98), 0), (key(50), 3), (key(50), 1)]) -> [1]merge3;
        tee14 -> [0]merge3;
        merge3 = merge() -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee14 -> null();
        tee13 -> for_each(|x: Item| relay6.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input7) -> [0]merge7;
        merge7 = merge() -> tee();
        merge7 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> unique::<'static>()
            -> next_tick() -> [1]merge7;
        merge7 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        repeat_fn(2, || (key(1u32), 2u32))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(1), 3), (key(50), 1), (key(50), 4), (key(98), 0), (key(50), 1)] { send0.send(x).unwrap(); }
    for x in [(key(1), 4), (key(50), 4), (key(98), 0), (key(50), 4)] { send7.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(50), 4), (key(50), 4)] { send0.send(x).unwrap(); }
    for x in [(key(98), 3)] { send7.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(98), 3), (key(50), 0), (key(98), 3), (key(98), 3)] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
