type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee8 -> unique::<'tick>() -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} a {x:?}", context.current_tick()));
        tee8 -> enumerate() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
    };
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (0, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
