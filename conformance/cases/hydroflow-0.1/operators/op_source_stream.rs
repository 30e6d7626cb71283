// `source_stream` emits what was sent since the last tick.
use hydroflow::hydroflow_syntax;
use hydroflow::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 5] = [&[], &[3, 1, 3], &[], &[2], &[5, 4]];

fn main() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = hydroflow_syntax! {
        source_stream(items) -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..5 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
