// `for_each` is called once for each item, in order.
use hydroflow::hydroflow_syntax;
use hydroflow::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[u32]; 4] = [&[3, 1, 3], &[2, 5], &[], &[1, 4, 4]];

fn main() {
    let (send_items, items) = unbounded_channel::<u32>();
    let mut flow = hydroflow_syntax! {
        source_stream(items) -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
