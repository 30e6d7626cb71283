// `chain` passes on the items of its first input as they come.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> [0]both;
        source_iter([3]) -> [1]both;
        both = chain() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
