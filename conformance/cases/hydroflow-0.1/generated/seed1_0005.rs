use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> unique::<'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 -> map(|x: Item| Max::new(x.1)) -> lattice_merge::<'tick, Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.0))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input3) -> map(|x: Item| Max::new(x.1)) -> lattice_merge::<'tick, Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.0))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (2, 0)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 3), (2, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 4), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
