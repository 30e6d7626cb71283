use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send8, input8) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge2;
        tee12 = source_stream(input1) -> tee();
        tee12 -> [1]merge2;
        merge2 = merge() -> tee();
        merge2 -> [0]cross_join3;
        merge2 -> [1]cross_join3;
        cross_join3 = cross_join::<'static, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> next_tick()
            -> sort::<'tick>()
            -> fold((0u32, 1u32), |a: Item, x: Item| (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> fold::<'static>((0u32, 1u32), |a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input8) -> [1]cross_join10;
        tee12 -> [0]cross_join10;
        cross_join10 = cross_join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 4), (0, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 3), (0, 4), (1, 4), (1, 4)] { send1.send(x).unwrap(); }
    for x in [(2, 2), (2, 4)] { send8.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (1, 4), (1, 4), (1, 4)] { send0.send(x).unwrap(); }
    for x in [(0, 0)] { send1.send(x).unwrap(); }
    for x in [(1, 0), (0, 3)] { send8.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (1, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
