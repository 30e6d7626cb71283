// Both inputs are complete before the items pass, in their order.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> lefts;
        source_iter([3u32]) -> lefts;
        lefts = union() -> [input]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> [signal]both;
        both = defer_signal()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
