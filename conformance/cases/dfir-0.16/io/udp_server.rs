use dfir_rs::util::{bind_udp_bytes, ipv4_resolve};
use std::net::SocketAddr;

#[dfir_rs::main]
async fn main() {
    let port = std::env::args().nth(1).unwrap();
    let (replies, requests, _) = bind_udp_bytes(ipv4_resolve(&format!("127.0.0.1:{port}")).unwrap()).await;
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream_serde(requests)
            -> map(|request: Result<(u16, SocketAddr), _>| request.map_err(|e| println!("{e}")))
            -> filter_map(Result::ok)
            -> map(|(n, from)| (n + 1, from))
            -> dest_sink_serde(replies);
    };
    flow.run().await;
}
