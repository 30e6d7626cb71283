// `assert_eq` counts items across ticks.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 4] = [&[3, 1, 3], &[2, 5], &[], &[1, 4, 4]];

fn main() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> assert_eq([3, 1, 3, 2, 5, 1, 4, 4])
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick_sync();
    }
}
