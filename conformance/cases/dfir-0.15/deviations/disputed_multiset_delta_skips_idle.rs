fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> items;
        source_iter([1]) -> defer_tick() -> defer_tick() -> items;
        items = union() -> multiset_delta() -> for_each(|n| println!("{n} in tick {}", context.current_tick()));
    };
    flow.run_available_sync();
}
