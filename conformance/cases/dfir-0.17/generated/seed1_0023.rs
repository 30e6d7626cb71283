type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input1) -> [0]cross_join_multiset3;
        tee12 = source_stream(input2) -> tee();
        tee12 -> [1]cross_join_multiset3;
        cross_join_multiset3 = cross_join_multiset::<'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        spin() -> map(|(): ()| (key(1u32), 1u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        loop {
            loop {
                union7 = union() -> tee();
                union7 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union7;
                union7 -> identity()
                    -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
                batch13 -> batch() -> [0]union7;
            };
            batch13 = tee12 -> batch();
        };
    };
    for x in [(key(0), 0), (key(98), 1), (key(0), 1), (key(0), 3), (key(0), 2), (key(0), 3), (key(98), 4), (key(0), 1)] { send0.send(x).unwrap(); }
    for x in [(key(98), 0), (key(0), 3), (key(0), 0), (key(0), 3), (key(0), 1), (key(98), 3)] { send1.send(x).unwrap(); }
    for x in [(key(98), 0), (key(0), 1), (key(98), 0)] { send2.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(0), 1), (key(98), 3), (key(0), 4), (key(0), 3), (key(0), 2), (key(98), 2)] { send0.send(x).unwrap(); }
    for x in [(key(98), 2), (key(98), 1), (key(98), 3), (key(98), 0), (key(0), 4)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(98), 0), (key(0), 4), (key(0), 0), (key(98), 4), (key(98), 1), (key(0), 4)] { send0.send(x).unwrap(); }
    for x in [(key(98), 3), (key(0), 3), (key(98), 2), (key(98), 0)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
}
