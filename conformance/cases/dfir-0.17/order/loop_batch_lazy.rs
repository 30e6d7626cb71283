// The loop starts when all has come, and then the items keep the order in which they came.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union();
        signal = initialize();
        loop {
            signal -> batch() -> null();
            items -> batch_lazy() -> for_each(|n| println!("out {n}"));
        };
    };
    flow.run_tick_sync();
}
