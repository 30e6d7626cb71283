fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([3, 4]) -> [1]first;
        source_iter([1, 2]) -> [0]first;
        first = chain_first_n(3) -> for_each(|x| println!("{x:?}"));
    };
    flow.run_available_sync();
}
