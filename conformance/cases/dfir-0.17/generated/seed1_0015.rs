use dfir_rs::dfir_pipes::pull::Fold;
type Item = (u32, u32);

fn main() {
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 4)]) -> [0]union14;
        union1 = union() -> tee();
        tee19 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee19 -> defer_tick() -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee20 = tee19 -> sort() -> tee();
        source_stream(input6) -> sort() -> [1]join_fused_lhs8;
        tee20 -> [0]join_fused_lhs8;
        join_fused_lhs8 = join_fused_lhs::<'static, 'tick>(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> handoff();
        tee21 = tee20 -> sort_by_key(|x: &Item| &x.0) -> tee();
        iter_ref(#join_fused_lhs8) -> map(|x: &Item| *x)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        union14 = union() -> [0]union1;
        tee21 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union14;
        tee21 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        join_fused_lhs8 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 4), (1, 0), (0, 0)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 3), (2, 0), (1, 2)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 4), (2, 4)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
}
