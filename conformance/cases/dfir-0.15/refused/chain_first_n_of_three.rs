fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> [0]first;
        source_iter([2]) -> [1]first;
        source_iter([3]) -> [2]first;
        first = chain_first_n(2) -> for_each(|x| println!("{x:?}"));
    };
    flow.run_available_sync();
}
