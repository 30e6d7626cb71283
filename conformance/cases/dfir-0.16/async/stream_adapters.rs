// The adapters of both `StreamExt`s, task handles, and timers that are set again.
use std::time::Duration;
use tokio::time::{Instant, sleep};

async fn of_futures() {
    use dfir_rs::futures::{StreamExt, future::ready, stream};
    let digits = || stream::iter(0..6u8);
    let pairs: Vec<_> = digits()
        .skip_while(|n| ready(*n < 2))
        .zip(stream::iter("ab".chars()))
        .collect()
        .await;
    let low: Vec<_> = digits()
        .take_while(|n| ready(*n < 3))
        .flat_map(|n| stream::iter(0..n))
        .collect()
        .await;
    println!(
        "{pairs:?} {low:?} {}",
        digits().any(|n| async move { n == 4 }).await
    );
    let powers = stream::unfold(1u32, |n| async move { (n < 20).then_some((n, n * 3)) });
    println!(
        "{:?}",
        powers
            .chain(stream::once(async { 0 }))
            .boxed()
            .collect::<Vec<_>>()
            .await
    );
}

async fn of_tokio() {
    use dfir_rs::tokio_stream::{StreamExt, iter};
    let mixed: Vec<_> = iter([1, 2, 3, 4]).merge(iter([10, 20])).collect().await;
    let mut rest = iter(0..100);
    println!(
        "{mixed:?} {} {:?}",
        rest.all(|n| n < 40).await,
        rest.next().await
    );
}

#[dfir_rs::main]
async fn main() {
    of_futures().await;
    of_tokio().await;

    let mut set = tokio::task::JoinSet::new();
    for n in [60, 20, 40] {
        set.spawn_local(async move {
            sleep(Duration::from_millis(n)).await;
            n
        });
    }
    println!(
        "{:?} {}",
        set.join_next().await.map(Result::unwrap),
        set.len()
    );
    println!("{:?}", set.join_all().await);
    let stuck = tokio::task::spawn_local(std::future::pending::<()>());
    stuck.abort();
    println!(
        "{} {}",
        stuck.is_finished(),
        stuck.await.unwrap_err().is_cancelled()
    );

    let timer = sleep(Duration::from_secs(60));
    tokio::pin!(timer);
    timer
        .as_mut()
        .reset(Instant::now() + Duration::from_millis(5));
    (&mut timer).await;
    timer.await;
    println!("rang");
}
