type Item = (u32, u32);

fn main() {
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        persist2 = source_iter([(1, 2)]) -> persist::<'static>();
        source_iter([(1, 2)]) -> map(|(k, _): Item| (k, #persist2.len() as u32 % 100))
            -> [1]cross_join12;
        source_stream(input3) -> [0]cross_join7;
        source_iter([(2, 0), (0, 4)]) -> sort() -> [1]cross_join7;
        cross_join7 = cross_join::<'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten() -> [0]cross_join12;
        cross_join12 = cross_join::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        persist2 -> [0]union14;
        union14 = union() -> defer_tick_lazy() -> tee();
        union14 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]union14;
        union14 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (1, 2), (2, 2), (0, 0), (1, 2), (2, 2)] { send3.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1), (0, 1)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(2, 1), (0, 4), (0, 2), (2, 0), (0, 2)] { send3.send(x).unwrap(); }
    flow.run_tick();
}
