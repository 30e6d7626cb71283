// Messages come in the order of their frames.
use dfir_rs::bytes::BytesMut;
use std::net::SocketAddr;

fn main() {
    let address: SocketAddr = "127.0.0.1:1".parse().unwrap();
    let (sender, frames) = dfir_rs::util::unbounded_channel::<std::io::Result<(BytesMut, SocketAddr)>>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream_serde::<u8>(frames)
            -> for_each(|message: Result<(u8, SocketAddr), _>| println!("{}", message.unwrap().0));
    };
    for n in [1u8, 2] {
        sender.send(Ok((BytesMut::from(&[n][..]), address))).unwrap();
    }
    flow.run_tick_sync();
}
