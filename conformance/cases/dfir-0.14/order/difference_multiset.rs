// Nothing passes until `neg` is complete. Then `pos` may stream, in its own order.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> lefts;
        source_iter([3u32]) -> lefts;
        lefts = union() -> [pos]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> [neg]both;
        both = difference_multiset()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
}
