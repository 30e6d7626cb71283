// A future, a task, a stream or a channel drops what it holds, at the moment that it is dropped.
use dfir_rs::futures::{self, StreamExt, future::ready, stream};
use std::future::pending;
use std::time::Duration;
use tokio::sync::{mpsc, oneshot};
use tokio::task::{spawn_local, yield_now};

#[derive(Debug)]
struct Loud(&'static str);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

async fn hold(loud: Loud) {
    let _local = Loud("local");
    pending::<()>().await;
}

async fn futures_and_tasks() {
    drop(hold(Loud("never polled")));
    drop(ready(Loud("ready")));
    let late = tokio::time::timeout(Duration::from_millis(1), hold(Loud("timed out"))).await;
    println!("{late:?}");
    let task = spawn_local(hold(Loud("aborted")));
    yield_now().await;
    task.abort();
    println!("asked");
    println!("{}", task.await.is_err());
    spawn_local(async { Loud("detached") });
    let kept = spawn_local(async { Loud("unclaimed") });
    yield_now().await;
    println!("{}", kept.is_finished());
}

async fn selects_and_joins() {
    tokio::select! {
        biased;
        _ = hold(Loud("loser")) => {}
        Some(_) = async { Loud("statement"); None::<u8> } => {}
        Ok(()) = async { Err(Loud("no match")) } => {}
        (won, _) = async { (Loud("bound"), Loud("ignored")) } => println!("won {won:?}"),
    }
    println!("selected");
    let failed: Result<(Loud, ()), u8> =
        tokio::try_join!(async { Ok(Loud("half")) }, async { Err(1) });
    println!("{failed:?}");
    let pinned = hold(Loud("pinned"));
    tokio::pin!(pinned);
    tokio::select! {
        biased;
        _ = &mut pinned => {}
        _ = ready(()) => println!("still pinned"),
    }
}

async fn channels_and_streams() {
    let (tx, mut rx) = mpsc::channel(1);
    for name in ["a", "b"] {
        let tx = tx.clone();
        spawn_local(async move { tx.send(Loud(name)).await.unwrap() });
    }
    drop(tx);
    while let Some(loud) = rx.recv().await {
        println!("got {loud:?}");
    }
    let tx = {
        let (tx, _rx) = mpsc::unbounded_channel();
        tx.send(Loud("queued")).unwrap();
        tx
    };
    println!("{}", tx.send(Loud("refused")).is_err());
    let (reply, answer) = oneshot::channel::<u8>();
    spawn_local(async move {
        let _unused = reply;
    });
    println!("{:?}", answer.await);

    let captured = Loud("captured");
    let is_kept = move |loud: &Loud| (&captured, loud.0 != "odd").1;
    let items = stream::iter(vec![
        Loud("skipped"),
        Loud("odd"),
        Loud("kept"),
        Loud("rest"),
    ]);
    let mut some = items
        .skip(1)
        .filter(move |loud| ready(is_kept(loud)))
        .take(1);
    println!("{:?}", some.next().await);
    drop(some);
    let (tx, rx) = futures::channel::mpsc::unbounded::<u8>();
    let doubled = rx.map(|n| n * 2);
    println!("{}", tx.is_closed());
    drop(doubled);
    println!("{}", tx.is_closed());
}

async fn a_flow() {
    let (out, mut results) = mpsc::unbounded_channel();
    let (input, items) = dfir_rs::util::unbounded_channel::<u8>();
    input.send(1).unwrap();
    {
        let mut flow = dfir_rs::dfir_syntax! {
            source_stream(items) -> for_each(|n| out.send(n).unwrap());
        };
        flow.run_available().await;
    }
    println!(
        "{:?} {:?} {}",
        results.recv().await,
        results.recv().await,
        input.is_closed()
    );
}

#[dfir_rs::main]
async fn main() {
    futures_and_tasks().await;
    selects_and_joins().await;
    channels_and_streams().await;
    a_flow().await;
    spawn_local(hold(Loud("first at exit")));
    yield_now().await;
    let last = Loud("second at exit");
    spawn_local(async move { drop(last) });
}
