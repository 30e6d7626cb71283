fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> [0]first;
        first = chain_first_n(2) -> tee();
        first -> filter(|n: &u32| *n < 5) -> map(|n| n + 1) -> [1]first;
        first -> sort() -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
}
