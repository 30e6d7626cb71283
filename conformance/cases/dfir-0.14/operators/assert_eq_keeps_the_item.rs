// `assert_eq` passes on the item itself, and not the equal one that it expects.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;

// What is sent before each tick.
const ITEMS: [&[f64]; 1] = [&[-0.0, 1.5]];

fn main() {
    let (send_items, items) = unbounded_channel::<f64>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> assert_eq([0.0, 1.5])
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..1 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
