use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten()
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> state::<'tick, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 0), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 0), (0, 4), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
