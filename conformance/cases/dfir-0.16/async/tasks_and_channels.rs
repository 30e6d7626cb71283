use dfir_rs::tokio;
use std::time::Duration;
use tokio::sync::mpsc;

async fn double(n: u32) -> u32 {
    println!("doubling {n}");
    n * 2
}

fn main() {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
    let total = runtime.block_on(async {
        let lazy = double(1);
        let first = tokio::spawn(double(2));
        tokio::spawn(async { println!("second task") });
        println!("before yielding");
        tokio::task::yield_now().await;
        println!("after yielding");

        let (sender, mut receiver) = mpsc::unbounded_channel();
        sender.send(lazy.await).unwrap();
        sender.send(first.await.unwrap()).unwrap();
        drop(sender);
        let consumer = tokio::spawn(async move {
            let mut sum = 0;
            while let Some(n) = receiver.recv().await {
                sum += n;
            }
            println!("{:?}", receiver.try_recv());
            sum
        });

        let (bounded, mut slow) = mpsc::channel::<u8>(1);
        bounded.send(1).await.unwrap();
        println!("{:?}", bounded.try_send(2));
        println!("{:?}", slow.recv().await);
        drop(slow);
        let refused = bounded.send(3).await.unwrap_err();
        println!("{refused:?} {refused}");

        let long = tokio::time::sleep(Duration::from_secs(60));
        println!("{:?}", tokio::time::timeout(Duration::from_millis(5), long).await);
        let local = tokio::task::LocalSet::new();
        let inner = local.run_until(async { tokio::task::spawn_local(double(5)).await });
        println!("{:?}", inner.await);
        consumer.await.unwrap()
    });
    println!("{total}");
}
