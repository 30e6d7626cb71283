// A 'static sort emits what it remembers in every tick.
fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([1])
            -> sort::<'static>()
            -> for_each(|n| println!("{n} in tick {}", context.current_tick()));
        initialize() -> next_tick() -> null();
    };
    flow.run_available();
}
