// `lattice_merge` under each persistence argument, with idle ticks.
use hydroflow::hydroflow_syntax;
use hydroflow::lattices::Max;
use hydroflow::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 5] = [&[], &[3, 1, 3], &[], &[2], &[5, 4]];

fn with_tick() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = hydroflow_syntax! {
        source_stream(items) -> map(Max::new) -> lattice_merge::<'tick, Max<u32>>() -> map(|x: Max<u32>| x.0)
            -> for_each(|x| println!("'tick in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..5 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}

fn with_static() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = hydroflow_syntax! {
        source_stream(items) -> map(Max::new) -> lattice_merge::<'static, Max<u32>>() -> map(|x: Max<u32>| x.0)
            -> for_each(|x| println!("'static in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..5 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}

fn main() {
    with_tick();
    with_static();
}
