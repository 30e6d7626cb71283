type Item = (u32, u32);

fn main() {
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 4), (0, 4), (1, 0)]) -> [0]union1;
        union1 = union() -> [0]union5;
        tee12 = union5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee12 -> defer_tick() -> [1]union1;
        union5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union5 = union() -> tee();
        tee12 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union5;
        tee12 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input9) -> enumerate::<'tick>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 3), (1, 1), (0, 2)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 3), (0, 3)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 4), (0, 2)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 2)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
}
