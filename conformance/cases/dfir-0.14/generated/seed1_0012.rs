type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0) -> tee();
        tee10 -> [0]union1;
        union1 = union() -> tee();
        tee12 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee12 -> defer_tick() -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> [1]union6;
        tee12 -> [0]union6;
        union6 = union() -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee10 -> defer_tick() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(99, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 4), (1, 4), (1, 4)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4), (1, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
