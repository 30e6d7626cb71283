fn main() {
    let (sink, mut received) = dfir_rs::util::unsync_channel::<u32>(None);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> dest_sink(sink);
    };
    flow.run_tick_sync();
    println!("{:?}", dfir_rs::util::collect_ready::<Vec<_>, _>(&mut received));
}
