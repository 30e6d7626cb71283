type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5 -> [neg]difference1;
        tee5 -> [pos]difference1;
        difference1 = difference::<'static, 'tick>() -> [0]join2;
        tee5 -> [1]join2;
        join2 = join::<'tick, 'static>() -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(0, 2), (1, 2), (1, 4)])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 3), (1, 1), (1, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
