// `initialize` emits once, in the first tick.
use hydroflow::hydroflow_syntax;

fn main() {
    let mut flow = hydroflow_syntax! {
        initialize() -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for _ in 0..3 {
        flow.run_tick();
    }
}
