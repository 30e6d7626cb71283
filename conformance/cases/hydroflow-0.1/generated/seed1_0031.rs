type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> next_stratum() -> [0]merge4;
        merge4 = merge() -> map(|(k, v): Item| (k, v % 2)) -> tee();
        tee10 = merge4 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee10 -> unique::<'static>() -> [1]merge4;
        merge4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 -> fold::<'tick>((0u32, 1u32), |a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (1, 3), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (2, 1), (2, 3), (2, 1), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
