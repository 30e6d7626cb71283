// Answers each line in capitals, however it is cut up on the way.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{bind_tcp_lines, ipv4_resolve};

#[dfir_rs::main]
async fn main() {
    let address = ipv4_resolve(&std::env::args().nth(1).unwrap()).unwrap();
    let (outbound, inbound, _) = bind_tcp_lines(address).await;
    let mut flow = dfir_syntax! {
        source_stream(inbound)
            -> map(Result::unwrap)
            -> map(|(line, from): (String, _)| (line.to_uppercase(), from))
            -> dest_sink(outbound);
    };
    flow.run().await;
}
