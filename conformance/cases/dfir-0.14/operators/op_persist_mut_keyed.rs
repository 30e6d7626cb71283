// `persist_mut_keyed` keeps each item until a later `Delete` of its key.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;
use dfir_rs::util::PersistenceKeyed::{Delete, Persist};

// What is sent before each tick.
const ITEMS: [&[(u32, Option<u32>)]; 4] = [
    &[(7, Some(10)), (8, Some(20)), (7, Some(11))],
    &[(7, None), (9, Some(30))],
    &[],
    &[(8, None), (8, Some(21)), (7, Some(12))],
];

fn main() {
    let (send_items, items) = unbounded_channel::<(u32, Option<u32>)>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> map(|(key, n)| n.map_or(Delete(key), |n| Persist(key, n)))
            -> persist_mut_keyed::<'mutable>()
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..4 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
