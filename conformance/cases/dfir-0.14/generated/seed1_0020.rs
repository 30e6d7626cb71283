use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch2;
        source_stream(input1) -> [signal]lattice_fold_batch2;
        lattice_fold_batch2 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> partition(|x: &Item, [low, high]| if x.1 < 2 { low } else { high });
        lattice_fold_batch2[high]
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        lattice_fold_batch2[low]
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 3), (0, 1), (1, 3)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (1, 3), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 3), (2, 2), (0, 2), (0, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (1, 3), (1, 3)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
