// `fold_keyed` with `'mutable` forgets only what came before a `Delete`, within a tick too.
use dfir_rs::dfir_syntax;
use dfir_rs::util::unbounded_channel;
use dfir_rs::util::PersistenceKeyed::{Delete, Persist};

// What is sent before each tick.
const ITEMS: [&[(u32, Option<u32>)]; 2] = [
    &[
        (7, Some(1)),
        (7, None),
        (7, Some(2)),
        (8, Some(4)),
        (8, None),
    ],
    &[(7, Some(8))],
];

fn main() {
    let (send_items, items) = unbounded_channel::<(u32, Option<u32>)>();
    let mut flow = dfir_syntax! {
        source_stream(items) -> map(|(key, n)| n.map_or(Delete(key), |n| Persist(key, n)))
            -> fold_keyed::<'mutable>(|| 0, |sum: &mut u32, n: u32| *sum += n)
            -> for_each(|x| println!("tick {}: {x:?}", context.current_tick()));
    };
    for tick in 0..2 {
        ITEMS[tick]
            .iter()
            .for_each(|&x| send_items.send(x).unwrap());
        flow.run_tick();
    }
}
