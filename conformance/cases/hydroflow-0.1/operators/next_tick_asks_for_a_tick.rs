// `next_tick` asks for another tick only if it holds an item.
fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([1]) -> next_tick() -> for_each(|n| println!("{n} in tick {}", context.current_tick()));
    };
    flow.run_available();
}
