// Tells each sender the running total, and reports a datagram that is not a number.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{bind_udp_bytes, ipv4_resolve};
use std::net::SocketAddr;

#[dfir_rs::main]
async fn main() {
    let address = ipv4_resolve(&std::env::args().nth(1).unwrap()).unwrap();
    let (outbound, inbound, local) = bind_udp_bytes(address).await;
    println!("on {local}");
    let mut total = 0u32;
    let mut flow = dfir_syntax! {
        source_stream_serde(inbound)
            -> filter_map(|message: Result<(u32, SocketAddr), _>| {
                match &message {
                    Ok((n, from)) => println!("{n} from {from}"),
                    Err(_) => println!("malformed"),
                }
                message.ok()
            })
            -> map(|(n, from)| { total += n; (total, from) })
            -> dest_sink_serde(outbound);
    };
    flow.run_async().await;
}
