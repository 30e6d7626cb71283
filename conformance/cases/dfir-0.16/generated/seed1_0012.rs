type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> [0]union1;
        union1 = union() -> tee();
        tee11 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee11 -> defer_tick() -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 -> [0]join_multiset5;
        tee11 -> [1]join_multiset5;
        join_multiset5 = join_multiset::<'static, 'tick>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> [input]defer_signal8;
        source_iter([(50, 3)]) -> [signal]defer_signal8;
        defer_signal8 = defer_signal()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(99, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 4), (1, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
