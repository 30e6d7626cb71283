// Futures that finish out of order.
use futures::StreamExt;
use hydro_lang::prelude::*;
use hydro_lang::test_util::stream_transform_test;
use std::time::Duration;

pub async fn after(millis: u64) -> u64 {
    tokio::time::sleep(Duration::from_millis(millis)).await;
    millis
}

#[tokio::test]
async fn a_slow_future_holds_up_no_other() {
    stream_transform_test(
        |process| process.source_iter(q!([900, 10])).map(q!(|n| after(n))).resolve_futures(),
        |mut stream| async move { assert_eq!(stream.next().await, Some(10)) },
    )
    .await;
}

#[tokio::test]
async fn ordered_results_wait_their_turn() {
    stream_transform_test(
        |process| process.source_iter(q!([90, 10])).map(q!(|n| after(n))).resolve_futures_ordered(),
        |stream| async move { assert_eq!(stream.take(2).collect::<Vec<_>>().await, [90, 10]) },
    )
    .await;
}
