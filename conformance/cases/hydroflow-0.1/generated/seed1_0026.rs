use hydroflow::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip1 = source_stream(input0) -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        source_iter([(0, 0), (0, 2)]) -> persist()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip1[0] -> next_stratum() -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_merge::<'static, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.0.len() as u32))
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
        unzip1[1]
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in (0..135u32).map(|i| (i % 3, i % 5)) { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
