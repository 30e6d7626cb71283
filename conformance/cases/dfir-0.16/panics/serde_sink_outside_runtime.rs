// `dest_sink_serde` needs a runtime in every tick, even one that brings it nothing.
use dfir_rs::bytes::Bytes;
use std::net::SocketAddr;

fn main() {
    let (sink, mut sent) = dfir_rs::util::unsync_channel::<(Bytes, SocketAddr)>(None);
    let address = SocketAddr::from(([127, 0, 0, 1], 9));
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(7u8, address)]) -> dest_sink_serde(sink);
    };
    let runtime = dfir_rs::tokio::runtime::Builder::new_current_thread().build().unwrap();
    runtime.block_on(flow.run_tick());
    for frame in dfir_rs::util::ready_iter(&mut sent) {
        println!("{frame:?}");
    }
    flow.run_tick_sync();
    println!("not reached");
}
