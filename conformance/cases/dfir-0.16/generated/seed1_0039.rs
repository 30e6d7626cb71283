use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_fold(<SetUnionHashSet<u32>>::default)
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> [input]defer_signal4;
        tee5 -> [signal]defer_signal4;
        defer_signal4 = defer_signal()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
