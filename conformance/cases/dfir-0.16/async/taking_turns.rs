use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;
use tokio::sync::mpsc::unbounded_channel;
use tokio::task::{spawn_local, yield_now};
use tokio::time::{sleep, timeout};

async fn after(millis: u64) -> u64 {
    sleep(Duration::from_millis(millis)).await;
    millis
}

#[dfir_rs::main]
async fn main() {
    let (to_a, mut at_a) = unbounded_channel();
    let (to_b, mut at_b) = unbounded_channel();
    let a = spawn_local(async move { println!("a {:?}", at_a.recv().await) });
    let b = spawn_local(async move { println!("b {:?}", at_b.recv().await) });
    yield_now().await;
    to_b.send(1).unwrap();
    to_a.send(2).unwrap();
    println!("{:?}", tokio::join!(a, b));

    let (ping, mut pings) = unbounded_channel();
    let (pong, mut pongs) = unbounded_channel();
    let doubler = spawn_local(async move {
        let mut total = 0;
        while let Some(n) = pings.recv().await {
            total += n;
            pong.send(n * 2).unwrap();
        }
        total
    });
    for n in 1..4 {
        ping.send(n).unwrap();
        println!("{}", pongs.recv().await.unwrap());
    }
    drop(ping);
    println!("{:?}", doubler.await);

    let cell = Rc::new(RefCell::new(0));
    let holder = async {
        let mut held = cell.borrow_mut();
        *held += after(1).await;
        after(5000).await
    };
    println!("{:?}", timeout(Duration::from_millis(100), holder).await);
    println!("{}", cell.borrow());

    let first = tokio::select! {
        n = after(1), if false => n,
        0 = after(2) => 0,
        n = after(60) => { n + 1 }
        n = after(5000) => n,
    };
    let none = tokio::select! { Some(n) = async { None::<u8> } => n, else => 9 };
    println!("{first} {none}");
}
