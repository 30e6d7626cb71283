// In this engine, `scan_async_blocking` loses an item while what follows waits.
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1, 2]) -> tee();
        items -> null();
        items -> scan_async_blocking(|| (), |_: &mut (), n: i32| std::future::ready(Some(n)))
            -> map(|n| async move {
                dfir_rs::tokio::task::yield_now().await;
                dfir_rs::tokio::task::yield_now().await;
                n
            }) -> resolve_futures_blocking_ordered() -> for_each(|n| println!("{n}"));
    };
    flow.run_tick().await;
}
