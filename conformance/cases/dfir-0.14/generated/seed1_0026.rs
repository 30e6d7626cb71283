use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_stream(input0) -> tee();
        tee7 -> map(|x: Item| Max::new(x.1)) -> lattice_reduce()
            -> map(|m: Max<u32>| (0u32, m.into_reveal()))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee7 -> assert_eq([(0, 1), (1, 1), (1, 1), (0, 2), (0, 3), (0, 4)]) -> sort()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(1, 3), (1, 0), (1, 0)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 2), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
