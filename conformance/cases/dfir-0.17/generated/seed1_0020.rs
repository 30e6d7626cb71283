type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> [input]defer_signal1;
        tee9 -> [signal]defer_signal1;
        defer_signal1 = defer_signal()
            -> map(|x: Item| { let held: &mut Option<Item> = #mut optional3; *held = (x.1 > 0).then_some(x); x })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee10 = source_iter([(2, 2), (2, 2)]) -> tee();
        optional3 = tee10 -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> optional();
        tee10 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 -> defer_tick_lazy() -> defer_tick_lazy()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        optional3 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    for x in [(0, 2), (1, 3), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 1), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
