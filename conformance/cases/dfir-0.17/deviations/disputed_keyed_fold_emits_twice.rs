// In this engine, `reduce_keyed` emits again while a sibling waits.
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        rows = source_iter([('a', 1)]) -> tee();
        rows -> reduce_keyed(|sum: &mut u32, n| *sum += n) -> for_each(|row| println!("{row:?}"));
        rows -> sort() -> map(|_| dfir_rs::tokio::task::yield_now())
            -> resolve_futures_blocking() -> null();
    };
    flow.run_tick().await;
}
