use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge5;
        merge5 -> map(|x: Item| Max::new(x.1)) -> lattice_batch::<Max<u32>>(input2)
            -> map(|m: Max<u32>| (0u32, m.0)) -> next_stratum()
            -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        merge5 = merge() -> sort() -> tee();
        merge5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_tick()
            -> [1]merge5;
        merge5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    send2.send(()).unwrap();
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    send2.send(()).unwrap();
    send2.send(()).unwrap();
    flow.run_available();
    println!("--");
}
