#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> map(|n| async move {
            if n == 1 {
                dfir_rs::tokio::task::yield_now().await;
            }
            n
        }) -> resolve_futures_ordered() -> for_each(|n| println!("{n}"));
    };
    flow.run_available().await;
}
