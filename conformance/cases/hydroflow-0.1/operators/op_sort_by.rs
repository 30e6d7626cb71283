// `sort_by` sorts each tick's items by the key alone.
use hydroflow::hydroflow_syntax;
use hydroflow::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[(u32, u32)]; 3] = [
    &[(1, 30), (2, 10), (3, 20), (2, 10)],
    &[],
    &[(4, 9), (5, 8)],
];

fn main() {
    let (send_items, items) = unbounded_channel::<(u32, u32)>();
    let mut flow = hydroflow_syntax! {
        source_stream(items) -> sort_by(|(_, key)| key)
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..3 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
