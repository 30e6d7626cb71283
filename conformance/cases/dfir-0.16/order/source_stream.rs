// A source gives its items in their order.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(dfir_rs::futures::stream::iter([1, 2])) -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
