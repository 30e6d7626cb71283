use hydroflow::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> identity() -> [0]merge2;
        tee13 -> [1]merge2;
        merge2 = merge() -> tee();
        tee13 = merge2 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> tee();
        merge2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        demux7 = tee13 -> next_tick()
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        demux7[low] -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_merge::<'static, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.0.len() as u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux7[all] -> keyed_reduce::<'tick>(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(1, 3), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
