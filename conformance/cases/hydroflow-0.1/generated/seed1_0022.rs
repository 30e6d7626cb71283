type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> filter(|x: &Item| x.0 < x.1)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        repeat_iter([(2, 2), (2, 4)]) -> persist() -> flat_map(|x: Item| [x, x])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(1, 1), (0, 1), (1, 3), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
