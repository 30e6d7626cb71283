use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<()>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee10 = tee9 -> map(|x: Item| Max::new(x.1)) -> lattice_batch::<Max<u32>>(input1)
            -> map(|m: Max<u32>| (0u32, m.0)) -> tee();
        tee10 -> flat_map(|x: Item| [x, x])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 -> null();
        tee10 -> flat_map(|(k, v): Item| [(k, v), (v, k)])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input5) -> sort()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 1), (2, 1), (0, 0), (0, 2), (2, 2), (1, 1)] { send0.send(x).unwrap(); }
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    flow.run_tick();
    flow.run_available();
    println!("--");
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (1, 1), (1, 2), (0, 2)] { send5.send(x).unwrap(); }
    flow.run_tick();
    flow.run_available();
    println!("--");
}
