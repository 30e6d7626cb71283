// The earlier 2 is held back, so the one that passes comes after the 1.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([2u32]) -> items;
        source_iter([1u32, 2]) -> defer_tick() -> items;
        source_iter([2u32]) -> defer_tick() -> items;
        items = union() -> multiset_delta() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
    println!("tick");
    flow.run_tick_sync();
}
