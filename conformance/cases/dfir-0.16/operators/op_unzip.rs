// `unzip` gives the halves of each pair to its two outputs.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[(u32, u32)]; 4] = [
    &[(2, 20), (1, 10), (1, 12), (1, 12)],
    &[(3, 30), (1, 11)],
    &[],
    &[(2, 25)],
];

fn main() {
    let (send_items, items) = unbounded_channel::<(u32, u32)>();
    let mut flow = dfir_syntax! {
        op = source_stream(items) -> unzip();
        op[0] -> for_each(|x| println!("first in tick {}: {x:?}", context.current_tick()));
        op[1] -> for_each(|x| println!("second in tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick_sync();
    }
}
