// `source_iter` emits all of its items in the first tick.
use dfir_rs::dfir_syntax;

fn main() {
    let mut flow = dfir_syntax! {
        source_iter([3, 1, 3]) -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for _ in 0..3 {
        flow.run_tick_sync();
    }
}
