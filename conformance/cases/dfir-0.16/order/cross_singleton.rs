// `single` is complete first, and its union decides which item counts. `input` may stream.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> lefts;
        source_iter([3u32]) -> lefts;
        lefts = union() -> [input]both;
        source_iter([4]) -> inspect(|n: &u32| println!("right {n}")) -> rights;
        source_iter([6u32]) -> rights;
        rights = union() -> [single]both;
        both = cross_singleton()
            -> for_each(|(a, b)| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
