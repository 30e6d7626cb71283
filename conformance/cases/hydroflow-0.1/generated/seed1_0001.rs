use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11 -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee11 -> sort() -> map(|x: Item| Max::new(x.1)) -> lattice_merge::<'tick, Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.0))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 1), (2, 4), (2, 4), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
