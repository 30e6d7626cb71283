use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip1 = source_iter([(0, 4), (2, 0)]) -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        tee9 -> null();
        tee9 -> [0]join4;
        unzip1[1] -> [1]join4;
        join4 = join::<'tick, 'tick>() -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> [0]cross_join7;
        source_stream(input4) -> [1]cross_join7;
        cross_join7 = cross_join::<HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 = unzip1[0] -> tee();
    };
    for x in [(1, 0), (0, 0), (2, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(1, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 0), (0, 2)] { send4.send(x).unwrap(); }
    flow.run_tick();
}
