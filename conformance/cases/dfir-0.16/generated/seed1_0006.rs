use dfir_rs::lattices::Max;
use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_iter([(0, 2)]) -> tee();
        tee10 -> map(|x: Item| Max::new(x.1)) -> state::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal()))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_fold::<'static>(<SetUnionHashSet<u32>>::default)
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> [0]join_multiset8;
        source_stream(input3) -> [1]join_multiset8;
        join_multiset8 = join_multiset::<'tick, 'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    for x in [(2, 0), (0, 2), (1, 0)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (2, 4), (0, 2)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (1, 2), (1, 2)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
}
