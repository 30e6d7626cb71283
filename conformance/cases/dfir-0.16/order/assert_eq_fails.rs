// The 3 may come first or in the middle, and then the assertion fails.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> assert_eq([1, 3, 2]) -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
