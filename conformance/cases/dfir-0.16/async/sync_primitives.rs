// tokio's other channels and its locks, and ways to wait for several futures.
use dfir_rs::futures::{self, FutureExt, StreamExt, stream::FuturesUnordered};
use std::{rc::Rc, time::Duration};
use tokio::sync::{Mutex, Notify, RwLock, Semaphore, broadcast, oneshot, watch};
use tokio::task::{spawn_local, yield_now};

async fn channels() {
    let (tx, mut rx) = oneshot::channel();
    println!("{:?} {:?} {:?}", rx.try_recv(), tx.send(1), rx.await);
    let (tx, rx) = oneshot::channel::<u8>();
    drop(tx);
    let error = rx.await.unwrap_err();
    println!("{error:?} {error}");
    let (tx, rx) = futures::channel::oneshot::channel();
    drop(rx);
    println!("{} {:?}", tx.is_canceled(), tx.send('x'));

    let (tx, mut rx) = watch::channel(0);
    tx.send(1).unwrap();
    tx.send_modify(|n| *n += 1);
    println!("{:?} {:?}", rx.has_changed(), rx.changed().await);
    println!("{}", *rx.borrow());
    drop(tx);
    println!("{:?}", rx.changed().await);

    let (tx, mut slow) = broadcast::channel(3);
    let sent: Vec<_> = (0..6).map(|n| tx.send(n).unwrap()).collect();
    let mut late = tx.subscribe();
    println!(
        "{sent:?} {} {:?} {:?}",
        slow.recv().await.unwrap_err(),
        slow.recv().await,
        late.try_recv()
    );
    drop(tx);
    println!("{:?} {}", late.recv().await, slow.len());
}

async fn locks() {
    let log = Rc::new(Mutex::new(vec![0]));
    let guard = log.lock().await;
    for n in 1..3 {
        let log = log.clone();
        spawn_local(async move {
            let mut all = log.lock().await;
            all.push(n);
            drop(all);
        });
    }
    yield_now().await;
    drop(guard);
    println!("{}", log.try_lock().unwrap_err());
    println!("{:?}", log.lock().await);

    let table = RwLock::new(1);
    let reader = table.read().await;
    println!(
        "{reader} {} {}",
        table.try_write().is_ok(),
        table.try_read().is_ok()
    );
    let permits = Semaphore::new(2);
    let both = permits.acquire_many(2).await.unwrap();
    println!("{:?}", permits.try_acquire().map(|_| ()));
    drop(both);
    let bell = Notify::new();
    let early = bell.notified();
    bell.notify_waiters();
    println!(
        "{:?} {:?}",
        early.now_or_never(),
        bell.notified().now_or_never()
    );
    bell.notify_one();
    println!(
        "{:?} {}",
        bell.notified().now_or_never(),
        permits.available_permits()
    );
}

async fn after(millis: u64) -> Result<u64, String> {
    tokio::time::sleep(Duration::from_millis(millis)).await;
    if millis == 20 {
        Err("twenty".into())
    } else {
        Ok(millis)
    }
}

async fn twice(name: &str) {
    print!("{name}");
    yield_now().await;
    print!("{name}");
}

#[dfir_rs::main]
async fn main() {
    channels().await;
    locks().await;
    println!(
        "{:?} {:?}",
        tokio::try_join!(after(1), after(2)),
        tokio::try_join!(after(900), after(20))
    );
    let set: FuturesUnordered<_> = [40, 1, 20]
        .into_iter()
        .map(|n| after(n).map(|r| r.ok()))
        .collect();
    println!("{:?}", set.collect::<Vec<_>>().await);
    futures::join!(twice("a"), twice("b"));
    println!();
}
