#[dfir_rs::main]
async fn main() {
    let port: u16 = std::env::args().nth(1).unwrap().parse().unwrap();
    let (replies, requests, _) = dfir_rs::util::bind_tcp_lines(([127, 0, 0, 1], port).into()).await;
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(requests) -> map(Result::unwrap) -> enumerate::<'static>()
            -> map(|(n, (line, from))| (format!("{n} {line}"), from))
            -> dest_sink(replies);
    };
    flow.run().await;
}
