type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee10 = source_stream(input0) -> sort_by(|x: &Item| &x.1) -> tee();
        tee10 -> [0]merge2;
        merge2 = merge() -> tee();
        tee12 = merge2 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee12 -> next_tick() -> [1]merge2;
        merge2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee10 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 1), (0, 2), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
