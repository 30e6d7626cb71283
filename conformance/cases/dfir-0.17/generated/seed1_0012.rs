type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        union1 = union() -> tee();
        tee11 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
        tee11 -> defer_tick() -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream5 = source_stream(input5);
        loop {
            union6 = union() -> [pos]difference7;
            difference7 = difference::<'tick, 'tick>() -> filter(|x: &Item| x.1 % 2 == 0)
                -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            union1 -> batch_lazy() -> [neg]difference7;
            tee11 -> batch() -> [0]union6;
            source_stream5 -> batch() -> [1]union6;
        };
    };
    for x in [(99, 1)] { send0.send(x).unwrap(); }
    for x in [(99, 2)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 4), (1, 4)] { send0.send(x).unwrap(); }
    for x in [(50, 1), (1, 4)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 4)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
}
