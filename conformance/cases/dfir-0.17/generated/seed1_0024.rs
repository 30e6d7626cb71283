type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_stream(input0) -> tee();
        map1 = tee5 -> map(|(k, v): Item| ((k + 1) % 3, v));
        tee5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        loop {
            batch6 = map1 -> batch();
            loop {
                batch6 -> batch() -> identity() -> map(|(k, v): Item| (k, 12 / v))
                    -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            };
        };
    };
    for x in [(2, 1), (2, 0), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 3), (0, 1), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
