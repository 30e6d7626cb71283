use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee17 = source_stream(input0) -> tee();
        tee17 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> state::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32)) -> [0]union4;
        union4 = union() -> tee();
        union4 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union4 -> [0]cross_join8;
        tee17 -> [1]cross_join8;
        cross_join8 = cross_join::<'tick, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        union4 -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        source_iter([(1, 0), (0, 0), (1, 4)]) -> [probe]join_multiset_half15;
        union4 -> [build]join_multiset_half15;
        join_multiset_half15 = join_multiset_half::<'tick, 'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 4), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 3)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
