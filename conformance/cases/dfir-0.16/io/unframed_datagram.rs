use std::net::SocketAddr;
use std::time::Duration;

#[dfir_rs::main]
async fn main() {
    let any_port: SocketAddr = "127.0.0.1:0".parse().unwrap();
    let (_sink, stream, address) = dfir_rs::util::bind_udp_bytes(any_port).await;
    let peer = tokio::net::UdpSocket::bind(any_port).await.unwrap();
    peer.send_to(&[0, 0, 0, 1, 5, 0, 0, 0, 1, 6], address).await.unwrap();
    peer.send_to(b"no frame", address).await.unwrap();
    peer.send_to(&[0, 0, 0, 1, 7], address).await.unwrap();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream_serde(stream)
            -> for_each(|it: Result<(u8, SocketAddr), _>| println!("{:?}", it.map(|(n, _)| n)));
    };
    let _ = tokio::time::timeout(Duration::from_millis(300), flow.run()).await;
}
