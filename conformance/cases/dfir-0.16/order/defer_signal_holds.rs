// What was held from an earlier tick comes out before all of this tick's items.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> items;
        source_iter([2u32]) -> items;
        source_iter([3u32]) -> defer_tick() -> items;
        items = union() -> [input]held;
        initialize() -> defer_tick() -> [signal]held;
        held = defer_signal() -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
}
