// `_lattice_fold_batch` merges items until a signal releases them.
use dfir_rs::dfir_syntax;
use dfir_rs::lattices::Max;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 6] = [&[3, 1, 3], &[2], &[1], &[], &[], &[]];
const SIGNALS: [&[()]; 6] = [&[], &[(), ()], &[], &[], &[()], &[]];

fn main() {
    let (send_items, items) = unbounded_channel::<u32>();
    let (send_signals, signals) = unbounded_channel::<()>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> map(Max::new) -> [input]op;
        source_stream(signals) -> [signal]op;
        op = _lattice_fold_batch::<Max<u32>>() -> map(|x: Max<u32>| x.into_reveal())
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..6 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        SIGNALS[tick]
            .iter()
            .for_each(|&x| send_signals.send(x).unwrap());
        flow.run_tick();
    }
}
