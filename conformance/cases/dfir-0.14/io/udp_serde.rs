use dfir_rs::util::{bind_udp_bytes, ipv4_resolve};
use std::net::SocketAddr;
use std::time::Duration;

#[dfir_rs::main]
async fn main() {
    let any_port = ipv4_resolve("localhost:0").unwrap();
    let (replies, requests, server) = bind_udp_bytes(any_port).await;
    let mut negator = dfir_rs::dfir_syntax! {
        source_stream_serde(requests)
            -> map(|request: Result<(bool, SocketAddr), _>| request.map_err(|e| println!("{e}")))
            -> filter_map(Result::ok)
            -> map(|(truth, from)| (format!("not {truth}"), from))
            -> dest_sink_serde(replies);
    };
    let (outbound, inbound, _) = bind_udp_bytes(any_port).await;
    let mut client = dfir_rs::dfir_syntax! {
        source_iter([7u8, 1, 0]) -> map(|byte| (byte, server)) -> dest_sink_serde(outbound);
        source_stream_serde(inbound) -> map(Result::unwrap)
            -> for_each(|(text, from): (String, SocketAddr)| println!("{text} {}", from == server));
    };
    let both = futures::future::join(negator.run_async(), client.run_async());
    let _ = tokio::time::timeout(Duration::from_millis(400), both).await;
}
