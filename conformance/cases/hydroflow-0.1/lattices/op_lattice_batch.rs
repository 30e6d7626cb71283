// `lattice_batch` merges items until a signal releases them.
use hydroflow::hydroflow_syntax;
use hydroflow::lattices::Max;
use hydroflow::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 5] = [&[3, 1, 3], &[2], &[1], &[], &[]];
const SIGNALS: [&[()]; 5] = [&[], &[(), ()], &[], &[], &[()]];

fn main() {
    let (send_items, items) = unbounded_channel::<u32>();
    let (send_signals, signals) = unbounded_channel::<()>();
    let mut flow = hydroflow_syntax! {
        source_stream(items) -> map(Max::new) -> lattice_batch::<Max<u32>>(signals) -> map(|x: Max<u32>| x.0)
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..5 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        SIGNALS[tick]
            .iter()
            .for_each(|&x| send_signals.send(x).unwrap());
        flow.run_tick();
    }
}
