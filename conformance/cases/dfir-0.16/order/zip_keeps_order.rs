// Pairs come in the order of their items.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> [0]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> [1]both;
        both = zip()
            -> for_each(|(a, b)| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
