// `multi_location_test` runs one copy of a process, and four of a cluster. A spin fills each tick.
use futures::StreamExt;
use hydro_lang::prelude::*;
use hydro_lang::test_util::multi_location_test;
use std::time::Duration;

#[tokio::test]
async fn no_more_copies_answer() {
    multi_location_test(
        |flow, process| {
            let via = || TCP.fail_stop().bincode();
            let one = flow.process::<()>().source_iter(q!([1])).send(process, via());
            let four = flow.cluster::<()>().source_iter(q!([2])).send(process, via());
            one.merge_unordered(four.values())
        },
        |mut stream| async move {
            let mut seen = Vec::new();
            while let Ok(Some(n)) = tokio::time::timeout(Duration::from_millis(200), stream.next()).await {
                seen.push(n);
            }
            seen.sort();
            assert_eq!(seen, [1, 2, 2, 2, 2]);
        },
    )
    .await;
}

#[tokio::test]
async fn a_spin_has_its_size() {
    multi_location_test(
        |_, process| process.tick().spin_batch(q!(3)).count().all_ticks().filter(q!(|n| *n > 0)),
        |mut stream| async move { assert_eq!(stream.next().await, Some(3)) },
    )
    .await;
}
