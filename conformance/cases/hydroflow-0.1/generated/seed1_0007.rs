use hydroflow::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<()>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee8 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee8 -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten()
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> lattice_batch::<SetUnionHashSet<u32>>(input3)
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.0.len() as u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input4) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 3), (0, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 3), (2, 3), (2, 3)] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    for x in [(1, 2), (0, 0), (1, 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 1), (0, 3), (0, 3)] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    for x in [(1, 4), (2, 1), (0, 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1), (0, 0), (0, 4)] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_available();
    println!("--");
}
