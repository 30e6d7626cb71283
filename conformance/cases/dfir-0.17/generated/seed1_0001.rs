use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, 2)]) -> map(|x: Item| async move { x })
            -> resolve_futures_blocking_ordered() -> [0]union3;
        union3 = union() -> tee();
        tee21 = union3 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> tee();
        tee21 -> defer_tick() -> [1]union3;
        union3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        persist8 = tee21 -> persist::<'static>();
        loop {
            loop {
                union9 = union() -> tee();
                union9 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union9;
                tee25 = union9 -> identity() -> tee();
                batch22 -> batch() -> [0]union9;
            };
            batch22 = persist8 -> batch();
            all_iterations26 = tee25 -> all_iterations();
            all_iterations28 = tee25 -> all_iterations();
        };
        source_iter([(2, 2), (2, 2), (1, 4), (1, 0)]) -> sort() -> [1]cross_join16;
        cross_join16 = cross_join::<'tick, 'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee21 -> [0]cross_join_multiset18;
        cross_join_multiset18 = cross_join_multiset::<'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        all_iterations26 -> all_iterations() -> sort() -> [0]cross_join16;
        all_iterations28 -> all_iterations() -> [1]cross_join_multiset18;
    };
    flow.run_tick_sync();
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    flow.run_tick_sync();
}
