fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, "x"), (1, "y")]) -> [build]rows;
        source_iter([(1, 7)]) -> [probe]rows;
        rows = join_multiset_half::<'static, 'static>()
            -> for_each(|x| println!("{} {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
}
