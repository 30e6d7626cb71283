// `persist_mut` keeps each item until a later `Delete` of an equal one.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;
use dfir_rs::util::Persistence::{Delete, Persist};

// What is sent before each tick.
const ITEMS: [&[(bool, u32)]; 4] = [
    &[(true, 7), (true, 8), (true, 7)],
    &[(false, 7), (true, 9)],
    &[],
    &[(false, 8), (true, 8), (true, 7)],
];

fn main() {
    let (send_items, items) = unbounded_channel::<(bool, u32)>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> map(|(keep, n)| if keep { Persist(n) } else { Delete(n) })
            -> persist_mut::<'mutable>()
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
