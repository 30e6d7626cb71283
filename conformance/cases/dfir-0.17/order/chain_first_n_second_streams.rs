// The items of the second input pass as they come.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> [0]both;
        source_iter([2, 3]) -> inspect(|n: &u32| println!("in {n}")) -> [1]both;
        both = chain_first_n(3) -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
