// Distinct items pass in whichever order the union gave.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> unique() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
