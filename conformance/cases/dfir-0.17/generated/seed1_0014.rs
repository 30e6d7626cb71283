type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let relay4 = send5.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        source_iter1 = source_iter([(2, 2), (2, 4), (2, 3), (1, 0), (1, 2)]);
        loop {
            difference2 = difference();
            source_stream0 -> batch_eager() -> [pos]difference2;
            source_iter1 -> batch() -> [neg]difference2;
        };
        difference2 -> all_iterations() -> defer_tick()
            -> for_each(|x: Item| relay4.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input5) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 4), (1, 0), (2, 3), (1, 4), (0, 0)] { send0.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (1, 0), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 1), (0, 2), (1, 1), (1, 1)] { send5.send(x).unwrap(); }
    drop(send5);
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (2, 2), (1, 2), (1, 3), (1, 3)] { send0.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
