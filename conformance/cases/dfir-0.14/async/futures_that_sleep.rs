use dfir_rs::tokio::time::{sleep, timeout};
use std::time::Duration;

async fn nap(n: u64) -> u64 {
    sleep(Duration::from_millis(150 * n)).await;
    n
}

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([2, 3, 1]) -> map(nap) -> resolve_futures()
            -> for_each(|n| println!("{n} in tick {}", context.current_tick()));
    };
    timeout(Duration::from_millis(700), flow.run_async()).await.ok();

    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([2, 3, 1]) -> map(nap) -> resolve_futures_ordered()
            -> for_each(|n| println!("{n} in tick {}", context.current_tick()));
    };
    timeout(Duration::from_millis(700), flow.run_async()).await.ok();
}
