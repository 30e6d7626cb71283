use futures::StreamExt;
use hydro_lang::prelude::*;
use hydro_lang::test_util::{multi_location_test, stream_transform_test};

#[tokio::test]
async fn a_cluster_has_four_members() {
    multi_location_test(
        |flow, process| flow.cluster::<()>().source_iter(q!([5])).send(process, TCP.fail_stop().bincode()).values(),
        |stream| async move { assert_eq!(stream.take(4).collect::<Vec<_>>().await, [5; 4]) },
    )
    .await;
}

#[tokio::test]
async fn a_spin_moves_deferred_items_on() {
    stream_transform_test(
        |process| {
            let tick = process.tick();
            tick.spin_batch(q!(1)).all_ticks().for_each(q!(|_| {}));
            let items = process.source_iter(q!([7, 8])).batch(&tick, nondet!(/** all at once */));
            items.defer_tick().count().all_ticks()
        },
        |stream| async move { assert_eq!(stream.take(3).collect::<Vec<_>>().await, [0, 2, 0]) },
    )
    .await;
}

#[tokio::test]
async fn a_wrong_answer_fails() {
    stream_transform_test(
        |process| process.source_iter(q!([1])),
        |mut stream| async move { assert_eq!(stream.next().await, Some(2)) },
    )
    .await;
}
