// A channel gets the items in the order in which the sink's closure was called.
fn main() {
    let (sender, sent) = std::sync::mpsc::channel::<u32>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> for_each(|n: u32| sender.send(n).unwrap());
    };
    flow.run_tick_sync();
    for n in sent.try_iter() {
        println!("{n}");
    }
}
