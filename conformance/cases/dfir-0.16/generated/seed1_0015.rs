type Item = (u32, u32);

fn main() {
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 4)]) -> [0]union1;
        tee12 -> [1]union1;
        union1 = union() -> tee();
        tee11 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee12 = tee11 -> defer_tick() -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> [input]defer_signal6;
        tee11 -> [signal]defer_signal6;
        defer_signal6 = defer_signal() -> [0]union9;
        tee12 -> flat_map(|(k, v): Item| [(k, v), (v, k)])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input8) -> [1]union9;
        union9 = union() -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 2), (1, 2)] { send8.send(x).unwrap(); }
    flow.run_tick_sync();
}
