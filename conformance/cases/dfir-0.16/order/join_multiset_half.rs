// One side is complete first, in whichever order its union gave. The other may stream.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> inspect(|n: &u32| println!("left {n}")) -> lefts;
        source_iter([3u32]) -> lefts;
        lefts = union() -> map(|n: u32| (0, n)) -> [probe]both;
        source_iter([4]) -> inspect(|n: &u32| println!("right {n}")) -> rights;
        source_iter([6u32]) -> rights;
        rights = union() -> map(|n: u32| (0, n)) -> [build]both;
        both = join_multiset_half()
            -> for_each(|(_, (a, b))| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
