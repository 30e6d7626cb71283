use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> next_stratum() -> [0]cross_join3;
        source_iter([(2, 0), (2, 0)]) -> [1]cross_join3;
        cross_join3 = cross_join::<'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> [0]join6;
        source_stream(input4) -> [1]join6;
        join6 = join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> sort()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 0), (2, 2), (0, 1), (2, 1), (1, 1), (2, 0), (2, 2), (0, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 2)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (2, 1), (2, 0), (1, 0), (1, 2), (0, 1), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (1, 2), (1, 1), (0, 1), (2, 0), (2, 1), (1, 1), (1, 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
}
