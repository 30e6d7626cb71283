fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 1, 2]) -> [pos]rest;
        source_iter([2]) -> [neg]rest;
        rest = difference_multiset() -> for_each(|x| println!("{x:?}"));
    };
    flow.run_available_sync();
}
