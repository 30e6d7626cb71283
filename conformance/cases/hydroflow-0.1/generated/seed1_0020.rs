use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee11 = source_stream(input0) -> tee();
        source_stream(input1) -> [1]join2;
        tee11 -> [0]join2;
        join2 = join::<HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32)) -> next_tick()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee11 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [0]join8;
        source_stream(input5) -> [1]join8;
        join8 = join::<'tick>() -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (0, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 3)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (0, 4)] { send1.send(x).unwrap(); }
    for x in [(0, 3), (0, 1), (0, 3)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 3), (0, 4)] { send0.send(x).unwrap(); }
    for x in [(0, 3), (0, 2), (0, 3)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
