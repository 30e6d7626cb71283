use dfir_rs::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]cross_join2;
        source_stream(input1) -> [1]cross_join2;
        cross_join2 = cross_join::<'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> tee();
        cross_join2 -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> flat_map(|x: Item| [x, x])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        cross_join2 -> persist::<'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1), (0, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (1, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
