use futures::StreamExt;
use std::time::Duration;

#[dfir_rs::main]
async fn main() {
    let (sink, mut stream) = dfir_rs::util::unsync::mpsc::bounded(2);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter(0..5) -> dest_sink(sink);
    };
    let _ = tokio::time::timeout(Duration::from_millis(20), flow.run()).await;
    println!("{:?}", dfir_rs::util::ready_iter(&mut stream).collect::<Vec<_>>());

    let (sink, stream) = dfir_rs::util::unsync::mpsc::bounded(2);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter(0..5) -> dest_sink(sink);
    };
    tokio::select! {
        _ = flow.run() => unreachable!(),
        all = stream.take(5).collect::<Vec<_>>() => println!("{all:?}"),
    }
}
