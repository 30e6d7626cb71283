type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 3)]) -> [0]cross_join2;
        tee6 = source_stream(input1) -> tee();
        tee6 -> [1]cross_join2;
        cross_join2 = cross_join::<'static, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee6 -> flat_map(|x: Item| [x, x])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 4), (0, 2)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 2)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
}
