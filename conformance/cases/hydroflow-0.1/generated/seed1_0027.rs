use hydroflow::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let (send8, input8) = hydroflow::util::unbounded_channel::<Item>();
    let (send9, input9) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_merge::<'tick, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.0.len() as u32))
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input2) -> sort() -> [0]join8;
        source_stream(input4) -> sort() -> [1]join8;
        join8 = join::<'static>() -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> sort()
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
        source_stream(input8) -> [pos]difference13;
        source_stream(input9) -> [neg]difference13;
        difference13 = difference::<'tick, 'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 1)] { send2.send(x).unwrap(); }
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send4.send(x).unwrap(); }
    for x in [(2, 4)] { send8.send(x).unwrap(); }
    for x in [(0, 4), (2, 4), (1, 0)] { send9.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 2), (1, 1), (1, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (1, 4), (2, 1), (1, 4)] { send2.send(x).unwrap(); }
    for x in [(1, 2), (2, 3), (2, 3)] { send4.send(x).unwrap(); }
    for x in [(0, 3)] { send8.send(x).unwrap(); }
    flow.run_tick();
}
