use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(2, 3), (0, 3), (2, 3)])
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch2;
        source_stream(input1) -> [signal]lattice_fold_batch2;
        lattice_fold_batch2 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32)) -> [0]union6;
        source_stream(input3) -> [1]union6;
        union6 = union() -> tee();
        union6 -> flat_map(|(k, v): Item| [(k, v), (v, k)]) -> [0]chain8;
        union6 -> [1]chain8;
        chain8 = chain() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(0, 2), (2, 2)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 1), (2, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4), (2, 1), (2, 0)] { send1.send(x).unwrap(); }
    for x in [(2, 3), (0, 4), (0, 4)] { send3.send(x).unwrap(); }
    flow.run_tick();
}
