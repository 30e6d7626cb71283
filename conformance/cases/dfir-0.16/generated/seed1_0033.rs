type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee13 = source_stream(input0) -> map(|(k, v): Item| (v, k)) -> tee();
        source_iter([(1, 1)]) -> [0]union4;
        tee13 -> defer_tick() -> [build]join_multiset_half9;
        union4 = union() -> tee();
        union4 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> defer_tick() -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee13 -> [probe]join_multiset_half9;
        join_multiset_half9 = join_multiset_half::<'tick>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        spin() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (0, 1), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 3), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 3), (2, 4), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
