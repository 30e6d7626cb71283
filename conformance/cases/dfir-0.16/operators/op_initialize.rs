// `initialize` emits once, in the first tick.
use dfir_rs::dfir_syntax;

fn main() {
    let mut flow = dfir_syntax! {
        initialize() -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for _ in 0..3 {
        flow.run_tick_sync();
    }
}
