use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
type Key = Vec<u32>;
fn key(n: u32) -> Key {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input0 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input0);
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee8 -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee8 -> for_each(|x: Item| relay3.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input4) -> tee();
        lattice_join_fused_join4 = _lattice_join_fused_join::<'static, 'static, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<Key, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        tee10 -> map(|(k, v): Item| (k, Max::new(v))) -> [0]lattice_join_fused_join4;
        tee10 -> map(|(k, v): Item| (k, Max::new(v))) -> [1]lattice_join_fused_join4;
    };
    for x in [(key(0), 98)] { send0.try_send(x).unwrap(); }
    for x in [(key(1), 99), (key(0), 98), (key(1), 99)] { send4.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(1), 98), (key(0), 99), (key(1), 98)] { send0.try_send(x).unwrap(); }
    for x in [(key(0), 98)] { send4.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(key(99), 98), (key(99), 98)] { send0.try_send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
