use std::time::Duration;

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([20, 1]) -> map(|n| async move {
            println!("start {n}");
            dfir_rs::tokio::time::sleep(Duration::from_millis(n)).await;
            n
        }) -> resolve_futures_blocking_ordered()
            -> for_each(|n| println!("{n} in {}", context.current_tick()));
    };
    flow.run_tick().await;
    println!("after");
}
