type Key = Vec<u32>;
fn key(n: u32) -> Key {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
fn of_key(x: &Key) -> u32 {
    if x.len() == 0 { 0 } else { x[0] * 3 + x.len() as u32 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> fold::<'static>((key(0u32), 1u32), |a: Item, x: Item| (a.0.clone().max(x.0), (a.1 * 3 + x.1) % 100))
            -> [0]merge2;
        merge2 = merge() -> tee();
        tee11 = merge2 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> unique() -> tee();
        tee11 -> next_tick() -> [1]merge2;
        merge2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11 -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> keyed_reduce::<'static>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(0), 50), (key(0), 50)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(key(2), 99)] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_tick();
    flow.run_tick();
}
