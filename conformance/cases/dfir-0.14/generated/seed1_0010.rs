use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> map(|x: Item| Max::new(x.1)) -> state::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> [0]union4;
        union4 = union() -> tee();
        tee17 = union4 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee17 -> unique::<'static>() -> defer_tick() -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32)) -> [0]union11;
        union11 = union() -> tee();
        union11 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> [1]union11;
        union11 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee17 -> map(|(k, v): Item| (k, v % 2))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 4), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
