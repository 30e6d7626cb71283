type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let relay8 = send9.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| relay8.send(x).unwrap());
        source_stream(input2) -> map(|(k, v): Item| (k, v % 2)) -> [0]union3;
        union3 = union() -> tee();
        union3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union3;
        union3 -> identity() -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} d {x:?}", context.current_tick()));
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input9) -> map(|(k, v): Item| (k, v % 2))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (0, 1), (1, 2)] { send2.send(x).unwrap(); }
    for x in [(1, 1), (1, 1), (0, 1), (0, 0), (1, 1)] { send9.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    for x in (0..129u32).map(|i| (i % 129, i % 7)) { send2.send(x).unwrap(); }
    for x in [(0, 2), (0, 2)] { send9.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    second.run_tick_sync();
    flow.run_tick_sync();
}
