use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send11, input11) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union4;
        union4 -> [signal]lattice_fold_batch1;
        lattice_fold_batch1 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> [pos]difference14;
        union4 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch1;
        union4 = union() -> tee();
        union4 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [0]union8;
        union8 -> defer_tick() -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union8 = union() -> tee();
        union8 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> defer_tick()
            -> [1]union8;
        union8 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input11) -> [neg]difference14;
        difference14 = difference::<'tick, 'tick>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    for x in [(0, 2), (1, 3), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 1), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
