// What is past the limit is dropped in the tick that it was sent for.
fn main() {
    let (sender, items) = dfir_rs::util::unbounded_channel();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> [0]first;
        source_stream(items) -> [1]first;
        first = chain_first_n(1) -> for_each(|n| println!("{n}"));
    };
    sender.send(2).unwrap();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
