// A pair may come as soon as both its items have. Each union decides who meets whom.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> inspect(|n: &u32| println!("left {n}")) -> lefts;
        source_iter([3u32]) -> lefts;
        lefts = union() -> [0]both;
        source_iter([4]) -> inspect(|n: &u32| println!("right {n}")) -> rights;
        source_iter([6u32]) -> rights;
        rights = union() -> [1]both;
        both = zip()
            -> for_each(|(a, b)| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
