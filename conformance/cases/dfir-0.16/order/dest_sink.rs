// A sink gets the items in the order in which the union passed them on.
#[dfir_rs::main]
async fn main() {
    let (sink, stream) = dfir_rs::util::unsync_channel::<u32>(None);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> dest_sink(sink);
    };
    let _ = tokio::time::timeout(std::time::Duration::from_millis(250), flow.run()).await;
    for n in dfir_rs::util::collect_ready_async::<Vec<_>, _>(stream).await {
        println!("{n}");
    }
}
