// What was held from an earlier tick comes out before all of this tick's items.
fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([1u32]) -> items;
        source_iter([2u32]) -> items;
        source_iter([3u32]) -> next_tick() -> items;
        items = merge()
            -> batch(2, hydroflow::util::unbounded_channel::<()>().1)
            -> for_each(|n| println!("{n}"));
    };
    flow.run_tick();
    flow.run_tick();
}
