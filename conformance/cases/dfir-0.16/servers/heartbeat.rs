// Each second, tells everyone who has written to it how many seconds have begun.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{bind_udp_lines, ipv4_resolve};
use std::time::Duration;

#[dfir_rs::main]
async fn main() {
    let (outbound, inbound, _) = bind_udp_lines(ipv4_resolve("127.0.0.1:9000").unwrap()).await;
    let mut flow = dfir_syntax! {
        source_interval(Duration::from_secs(1)) -> enumerate::<'static>() -> [0]beats;
        source_stream(inbound) -> map(|hello| hello.unwrap().1) -> [1]beats;
        beats = cross_join::<'tick, 'static>()
            -> map(|((n, _), to)| (format!("beat {n}"), to))
            -> dest_sink(outbound);
    };
    flow.run().await;
}
