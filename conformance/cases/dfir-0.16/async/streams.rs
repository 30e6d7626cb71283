use dfir_rs::futures::{self, StreamExt};
use dfir_rs::tokio_stream::wrappers::UnboundedReceiverStream;

fn main() {
    futures::executor::block_on(async {
        let (sender, receiver) = dfir_rs::tokio::sync::mpsc::unbounded_channel::<u8>();
        let other = sender.clone();
        sender.send(1).unwrap();
        drop(sender);
        other.send(2).unwrap();
        drop(other);
        let mut stream = UnboundedReceiverStream::new(receiver).chain(futures::stream::iter(3..9));
        println!("{:?}", stream.next().await);
        let rest: Vec<_> = stream
            .filter(|n| std::future::ready(n % 2 == 0))
            .map(|n| n * 10)
            .skip(1)
            .take(2)
            .enumerate()
            .collect()
            .await;
        println!("{rest:?}");
        let sum = futures::stream::iter([1, 2]).fold(0, |sum, n| async move { sum + n }).await;
        println!("{sum}");
    });

    let (sender, receiver) = std::sync::mpsc::channel();
    for word in ["a", "b", "c"] {
        sender.send(word).unwrap();
    }
    println!("{:?} {:?}", receiver.recv(), receiver.try_iter().collect::<Vec<_>>());
    println!("{}", receiver.try_recv().is_err());
    drop(sender);
    println!("{:?} {}", receiver.recv(), receiver.iter().count());
}
