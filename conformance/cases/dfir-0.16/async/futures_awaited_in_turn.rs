#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> map(|n| async move {
            println!("start {n}");
            dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(50 * n)).await;
            println!("end {n}");
        }) -> resolve_futures_blocking_ordered() -> for_each(drop);
    };
    flow.run_tick().await;
}
