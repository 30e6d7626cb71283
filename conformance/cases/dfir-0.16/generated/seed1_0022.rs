type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee14 = source_stream(input0) -> tee();
        tee14 -> [0]union1;
        tee16 -> [1]union1;
        union1 = union() -> tee();
        tee16 = union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> defer_tick() -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee16 -> [0]cross_join_multiset6;
        tee14 -> [1]cross_join_multiset6;
        cross_join_multiset6 = cross_join_multiset::<'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_json::<Vec<(u32, u32)>>("items7.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (k, v)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter([(0, 1), (0, 1)]) -> [0]cross_join_multiset12;
        source_iter([(1, 2)]) -> [1]cross_join_multiset12;
        cross_join_multiset12 = cross_join_multiset::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (0, 2), (1, 2), (0, 2), (1, 2), (1, 1), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (0, 0), (1, 2), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_tick_sync();
}
