// `fold_no_replay` emits in an idle tick only if that is tick 0.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 5] = [&[], &[3, 1, 3], &[], &[2], &[5, 4]];

fn with_tick() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> fold_no_replay::<'tick>(|| 100, |sum: &mut u32, n| *sum += n)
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
        source_stream(items) -> fold_no_replay::<'static>(|| 100, |sum: &mut u32, n| *sum += n)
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
