use dfir_rs::tokio_stream::StreamExt;
use dfir_rs::{dfir_syntax, tokio};

#[dfir_rs::main]
async fn main() {
    let (send, input) = dfir_rs::util::unbounded_channel::<u32>();
    let (emit, mut output) = dfir_rs::util::unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(input.filter(|n| n % 2 == 1).map(|n| n * 10))
            -> for_each(|n| emit.send(n).unwrap());
    };
    let producer = tokio::task::spawn_local(async move {
        for n in 1..8 {
            send.send(n).unwrap();
        }
    });
    producer.await.unwrap();
    flow.run_available().await;
    println!("{:?}", output.next().await);
    println!("{:?}", dfir_rs::util::collect_ready_async::<Vec<_>, _>(&mut output).await);
}
