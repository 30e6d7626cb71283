// In this engine, `join_multiset_half` with a `'static` probe may not compile.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1u8, 2u8)]) -> defer_tick() -> [build]rows;
        source_iter([(1u8, 3u8)]) -> [probe]rows;
        rows = join_multiset_half::<'tick, 'static>() -> for_each(|row| println!("{row:?}"));
    };
    flow.run_available_sync();
}
