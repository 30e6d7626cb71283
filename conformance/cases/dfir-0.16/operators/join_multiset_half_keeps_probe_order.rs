// The rows of `probe` keep their order, though the rows of `build` are sorted first.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(1, "z"), (2, "y"), (1, "x")]) -> sort() -> [build]rows;
        source_iter([(2, "a"), (1, "b"), (2, "c")]) -> [probe]rows;
        rows = join_multiset_half::<'tick, 'static>() -> for_each(|row| println!("{row:?}"));
    };
    flow.run_available_sync();
}
