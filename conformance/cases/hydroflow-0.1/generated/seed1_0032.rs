use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee12 = source_stream(input0) -> tee();
        tee12 -> identity() -> [0]merge2;
        merge2 = merge() -> tee();
        merge2 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]merge2;
        merge2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 -> next_tick() -> next_stratum() -> persist::<'static>()
            -> map(|x: Item| Max::new(x.1)) -> lattice_merge::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.0))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(1, 3), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
