type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        loop {
            loop {
                union1 = union() -> tee();
                union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union1;
                identity4 = union1 -> identity();
                batch9 -> batch() -> [0]union1;
                loop {
                    filter5 = identity4 -> batch() -> filter(|x: &Item| x.0 < x.1);
                };
                all_iterations13 = filter5 -> all_iterations();
            };
            batch9 = source_stream0 -> batch();
            all_iterations14 = all_iterations13 -> all_iterations();
        };
        source_stream(input6) -> [1]cross_join7;
        cross_join7 = cross_join::<'tick, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        all_iterations14 -> all_iterations() -> [0]cross_join7;
    };
    for x in [(0, 0), (0, 1), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2), (1, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 1), (0, 1)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 4), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
}
