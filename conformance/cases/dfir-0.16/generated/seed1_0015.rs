use dfir_rs::dfir_pipes::pull::Fold;
type Item = (u32, u32);

fn main() {
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let (send11, input11) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee14 = source_iter([(1, 4)]) -> tee();
        tee14 -> [0]union1;
        union1 = union() -> tee();
        union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14 -> sort()
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> [0]chain_first_n9;
        source_stream(input7) -> sort() -> [1]chain_first_n9;
        chain_first_n9 = chain_first_n(3) -> map(|(k, v): Item| ((k + 1) % 3, v))
            -> [0]join_fused_lhs12;
        source_stream(input11) -> [1]join_fused_lhs12;
        join_fused_lhs12 = join_fused_lhs::<'tick, 'tick>(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (2, 2), (2, 2)] { send7.send(x).unwrap(); }
    for x in [(2, 2)] { send11.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 0), (1, 2), (1, 4), (1, 4)] { send7.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 3), (0, 2), (2, 2)] { send7.send(x).unwrap(); }
    flow.run_tick_sync();
}
