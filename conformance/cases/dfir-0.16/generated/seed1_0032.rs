type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> tee();
        union2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 -> [0]union2;
        union2 = union() -> tee();
        union2 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> defer_tick() -> [1]union2;
        union2 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee14 = tee12 -> inspect(|x: &Item| println!("{} c {x:?}", context.current_tick()))
            -> tee();
        tee14 -> [0]union8;
        tee14 -> [1]union8;
        union8 = union() -> tee()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        spin() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    for x in [(1, 3), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
