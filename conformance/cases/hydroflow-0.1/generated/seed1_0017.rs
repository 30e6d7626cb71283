type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
fn of_key(x: &Key) -> u32 {
    (*x / 4294967296 + 50) as u32
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send6, input6) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge2;
        merge2 -> keyed_fold::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        merge2 = merge() -> tee();
        merge2 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> unique::<'tick>()
            -> [1]merge2;
        merge2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input6) -> persist::<'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(0), 3), (key(1), 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(1), 3), (key(0), 1), (key(0), 1)] { send0.send(x).unwrap(); }
    for x in [(key(1), 2)] { send6.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(1), 4), (key(1), 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(1), 3)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(key(0), 1)] { send6.send(x).unwrap(); }
    drop(send6);
    flow.run_tick();
}
