// In this engine, `state` sends to an output that is not ready.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        both = source_iter([1u32]) -> tee();
        both -> null();
        best = both -> scan_async_blocking(|| (), |_: &mut (), n: u32| async move { Some(n) })
            -> map(dfir_rs::lattices::Max::new) -> state::<'static, dfir_rs::lattices::Max<u32>>();
        best[items] -> null();
        best[state] -> persist::<'static>() -> for_each(|max| println!("{max:?}"));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
}
