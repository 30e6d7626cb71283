// `lattice_reduce` merges its items, and emits nothing until it has one.
use dfir_rs::dfir_syntax;
use dfir_rs::lattices::Max;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 5] = [&[], &[3, 1, 3], &[], &[2], &[5, 4]];

fn with_tick() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> map(Max::new) -> lattice_reduce::<'tick>() -> map(|x: Max<u32>| x.into_reveal())
            -> for_each(|x| println!("'tick in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..5 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick_sync();
    }
}

fn with_static() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> map(Max::new) -> lattice_reduce::<'static>() -> map(|x: Max<u32>| x.into_reveal())
            -> for_each(|x| println!("'static in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..5 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick_sync();
    }
}

fn main() {
    with_tick();
    with_static();
}
