// A sink gets the frames in the order in which the union passed them on.
use std::net::SocketAddr;

#[dfir_rs::main]
async fn main() {
    let address: SocketAddr = "127.0.0.1:1".parse().unwrap();
    let (sink, stream) = dfir_rs::util::unsync_channel::<(dfir_rs::bytes::Bytes, SocketAddr)>(None);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> map(|n: u32| (n, address)) -> dest_sink_serde(sink);
    };
    let _ = tokio::time::timeout(std::time::Duration::from_millis(250), flow.run()).await;
    for (frame, _) in dfir_rs::util::collect_ready_async::<Vec<_>, _>(stream).await {
        println!("{}", frame[0]);
    }
}
