use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_iter([(2, 3), (0, 3), (2, 3)]) -> tee();
        source_stream(input1) -> [0]union8;
        lattice_fold_batch2 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32)) -> tee();
        tee12 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch2;
        source_iter([(2, 3), (1, 2), (1, 2)]) -> [1]union6;
        tee12 -> [0]union6;
        union6 = union() -> filter(|x: &Item| x.0 < x.1)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        union8 = union() -> [signal]lattice_fold_batch2;
        lattice_fold_batch2 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> defer_tick() -> [1]union8;
        lattice_fold_batch2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_available();
    println!("--");
    for x in [(1, 1), (2, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4), (2, 1), (2, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
