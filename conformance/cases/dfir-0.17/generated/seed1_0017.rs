type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0)
            -> scan(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 0), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 4), (1, 3), (0, 1), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 1), (0, 0), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
