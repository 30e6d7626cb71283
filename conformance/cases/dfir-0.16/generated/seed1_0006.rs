type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 2)]) -> [0]join2;
        source_stream(input1) -> [1]join2;
        join2 = join::<'tick, 'tick>() -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (2, 3)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 2), (2, 1), (0, 2)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 1), (1, 3)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
}
