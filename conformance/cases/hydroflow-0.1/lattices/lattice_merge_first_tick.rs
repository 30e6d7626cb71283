// `lattice_merge` emits once in a first tick that has items.
use hydroflow::hydroflow_syntax;
use hydroflow::lattices::Max;
use hydroflow::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 4] = [&[3, 1, 3], &[2, 5], &[], &[1, 4, 4]];

fn main() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = hydroflow_syntax! {
        source_stream(items) -> map(Max::new) -> lattice_merge::<'tick, Max<u32>>() -> map(|x: Max<u32>| x.0)
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
