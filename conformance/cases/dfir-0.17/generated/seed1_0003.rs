type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        unzip1 = source_stream(input0) -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        map4 = initialize() -> map(|(): ()| (1u32, 1u32));
        loop {
            loop {
                union5 = union() -> tee();
                union5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
                    -> defer_tick_lazy() -> [1]union5;
                union5 -> identity()
                    -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
                batch_eager11 -> batch() -> [0]union5;
            };
            batch_eager11 = map4 -> batch_eager();
        };
        unzip1[0] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip1[1] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_tick_sync();
}
