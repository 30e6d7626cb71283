fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        spin() -> map(|()| 0) -> [0]first;
        source_iter([1, 2]) -> [1]first;
        first = chain_first_n(2) -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
}
