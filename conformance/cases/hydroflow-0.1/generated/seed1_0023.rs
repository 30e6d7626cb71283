use hydroflow::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge5;
        merge5 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_batch::<SetUnionHashSet<u32>>(input2)
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.0.len() as u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        merge5 = merge() -> unique() -> tee();
        merge5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_tick()
            -> [1]merge5;
        merge5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> reduce::<'static>(|a: Item, x: Item| (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    send2.send(()).unwrap();
    send2.send(()).unwrap();
    send2.send(()).unwrap();
    flow.run_tick();
    for x in [(0, 0), (1, 4)] { send0.send(x).unwrap(); }
    send2.send(()).unwrap();
    send2.send(()).unwrap();
    send2.send(()).unwrap();
    send2.send(()).unwrap();
    flow.run_tick();
}
