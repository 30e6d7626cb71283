type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> identity() -> map(|(k, v): Item| (v, k)) -> [0]merge3;
        merge3 = merge() -> tee();
        merge3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]merge3;
        merge3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 0), (0, 0), (1, 4), (0, 3)]) -> sort()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (0, 3), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1), (0, 0), (0, 4), (2, 1), (2, 0), (1, 2), (1, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
