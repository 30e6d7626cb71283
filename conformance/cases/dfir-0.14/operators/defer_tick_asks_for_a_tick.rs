// `defer_tick` asks for another tick only if it holds an item.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> defer_tick() -> for_each(|n| println!("{n} in tick {}", context.current_tick()));
    };
    flow.run_available();
}
