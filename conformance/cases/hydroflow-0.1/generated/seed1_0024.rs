type Item = (u32, u32);

fn main() {
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip2 = source_iter([(1, 0), (0, 0), (1, 0)]) -> next_tick()
            -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        unzip2[0] -> for_each(|x: Item| relay3.send(x).unwrap());
        unzip2[1] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input4) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (1, 1)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 3), (1, 1)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 2), (2, 1)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
