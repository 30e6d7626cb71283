// What each kind of channel refuses, and who goes first when a full one has room again.
use dfir_rs::futures::{self, SinkExt, StreamExt};
use tokio::sync::mpsc::{self, error::TryRecvError, error::TrySendError};
use tokio::task::{spawn_local, yield_now};

fn standard() {
    use std::sync::mpsc::{RecvTimeoutError, sync_channel};
    let (tx, rx) = sync_channel(1);
    println!("{:?} {:?}", rx.try_recv(), tx.try_send(1));
    let full = tx.try_send(2).unwrap_err();
    println!("{full:?} {full}");
    let wait = std::time::Duration::from_millis(2);
    println!(
        "{:?} {}",
        rx.recv_timeout(wait),
        rx.recv_timeout(wait).unwrap_err()
    );
    drop(rx);
    let gone = tx.try_send(3).unwrap_err();
    println!(
        "{gone:?} {gone} {:?} {}",
        tx.send(4),
        tx.send(5).unwrap_err().0
    );
    println!("{}", RecvTimeoutError::Disconnected);
}

async fn of_tokio() {
    let (tx, mut rx) = mpsc::channel(1);
    assert_eq!(rx.try_recv(), Err(TryRecvError::Empty));
    tx.send(0).await.unwrap();
    for n in 1..4 {
        let tx = tx.clone();
        spawn_local(async move { println!("sent {n}: {:?}", tx.send(n).await.map_err(|e| e.0)) });
    }
    yield_now().await;
    println!("{:?} {}", rx.recv().await, tx.capacity());
    if let Err(TrySendError::Full(n)) = tx.try_send(9) {
        println!("full {n}");
    }
    println!("{:?}", rx.recv().await);
    yield_now().await;
    rx.close();
    yield_now().await;
    println!(
        "{:?} {} {:?} {:?}",
        tx.try_send(9),
        tx.is_closed(),
        rx.recv().await,
        rx.recv().await
    );

    let (tx, mut rx) = mpsc::channel(2);
    let permit = tx.reserve().await.unwrap();
    tx.send('a').await.unwrap();
    println!("{}", tx.try_send('b').unwrap_err());
    permit.send('c');
    let mut all = vec![];
    println!("{} {all:?}", rx.recv_many(&mut all, 5).await);
}

async fn of_futures() {
    let (mut tx, mut rx) = futures::channel::mpsc::channel(1);
    let mut other = tx.clone();
    println!(
        "{:?} {:?} {:?}",
        tx.try_send(1),
        tx.try_send(2),
        tx.try_send(3)
    );
    println!("{:?} {}", other.try_send(4), other.try_send(5).unwrap_err());
    rx.next().await;
    println!("{} {}", other.try_send(6).is_ok(), tx.try_send(7).is_ok());
    drop(rx);
    println!("{:?}", tx.send(8).await);

    let (mut tx, mut rx) = futures::channel::mpsc::channel(0);
    spawn_local(async move {
        tx.send(1).await.unwrap();
        println!("flushed");
    });
    yield_now().await;
    println!("took {:?}", rx.next().await);
    yield_now().await;
}

async fn of_dfir() {
    let (tx, mut rx) = dfir_rs::util::unsync::mpsc::bounded(1);
    tx.send(0).await.unwrap();
    println!("{:?}", tx.try_send(9));
    for n in 1..4 {
        let tx = tx.clone();
        spawn_local(async move { tx.send(n).await.unwrap() });
    }
    yield_now().await;
    for _ in 0..4 {
        print!("{:?} ", rx.recv().await);
    }
    rx.close();
    println!("{:?}", tx.send(5).await);
}

async fn a_busy_task_gives_way() {
    let (tx, mut rx) = mpsc::channel(1000);
    spawn_local(async move {
        for n in 0..200 {
            tx.send(n).await.unwrap();
        }
    });
    rx.recv().await;
    println!("{}", rx.len());
}

#[dfir_rs::main]
async fn main() {
    standard();
    of_tokio().await;
    of_futures().await;
    of_dfir().await;
    a_busy_task_gives_way().await;
}
