use dfir_rs::futures::stream;
use dfir_rs::tokio::time::sleep;
use std::time::Duration;

async fn nap(n: u64) -> u64 {
    sleep(Duration::from_millis(40 * n)).await;
    n
}

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([2, 3, 1]) -> map(nap) -> resolve_futures_blocking()
            -> for_each(|n| println!("{n} in tick {}", context.current_tick()));
        source_iter([2, 1]) -> map(nap) -> resolve_futures_blocking_ordered()
            -> for_each(|n| println!("ordered {n}"));
    };
    flow.run_tick().await;

    let (send, numbers) = dfir_rs::util::unbounded_channel::<u64>();
    dfir_rs::tokio::spawn(async move {
        send.send(nap(1).await).unwrap();
        send.send(nap(2).await).unwrap();
        drop(send);
    });
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([numbers]) -> flatten_stream_blocking()
            -> flat_map_stream_blocking(|n| stream::iter([n, 10 * n]))
            -> for_each(|n| println!("streamed {n}"));
    };
    flow.run_tick().await;

    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> map(nap) -> resolve_futures_blocking() -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
}
