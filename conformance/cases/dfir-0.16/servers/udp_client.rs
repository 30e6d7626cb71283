// Sends each line of its input to a server, and logs the replies.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{bind_udp_lines, ipv4_resolve};

#[dfir_rs::main]
async fn main() {
    let server = ipv4_resolve(&std::env::args().nth(1).unwrap()).unwrap();
    let (outbound, inbound, _) = bind_udp_lines(ipv4_resolve("localhost:0").unwrap()).await;
    let mut flow = dfir_syntax! {
        source_stdin() -> map(|line| (line.unwrap(), server)) -> dest_sink(outbound);
        source_stream(inbound) -> map(|reply| reply.unwrap().0) -> dest_file("replies.log", true);
    };
    flow.run().await;
}
