// Which item is last depends on the union, and after it the second input may stop.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> inspect(|n: &u32| println!("left {n}")) -> [0]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> rights;
        source_iter([6u32]) -> rights;
        rights = union() -> [1]both;
        both = chain_first_n(2)
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
