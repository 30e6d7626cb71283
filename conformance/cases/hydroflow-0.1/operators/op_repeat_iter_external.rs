// `repeat_iter_external` emits its items in every tick, and always asks for another.
fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        repeat_iter_external([3, 1]) -> for_each(|x| {
            println!("tick {}: {x:?}", context.current_tick());
            if context.current_tick() == 2 {
                std::process::exit(0);
            }
        });
    };
    flow.run_available();
}
