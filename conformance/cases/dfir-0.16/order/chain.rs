// The first input is complete before anything passes. The second may stream after it.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> lefts;
        source_iter([3u32]) -> lefts;
        lefts = union() -> [0]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> rights;
        source_iter([6u32]) -> rights;
        rights = union() -> [1]both;
        both = chain()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
