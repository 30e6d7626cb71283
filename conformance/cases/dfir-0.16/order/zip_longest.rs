// Both inputs are complete before a pair comes. Each union decides who meets whom.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> inspect(|n: &u32| println!("left {n}")) -> lefts;
        source_iter([3u32]) -> lefts;
        lefts = union() -> [0]both;
        source_iter([4]) -> inspect(|n: &u32| println!("right {n}")) -> rights;
        source_iter([6u32]) -> rights;
        rights = union() -> [1]both;
        both = zip_longest()
            -> for_each(|pair| println!("out {pair:?}"));
    };
    flow.run_tick_sync();
}
