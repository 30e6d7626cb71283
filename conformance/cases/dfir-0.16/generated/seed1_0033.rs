type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> [0]chain2;
        tee5 -> [1]chain2;
        chain2 = chain() -> for_each(|x: Item| relay3.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input4) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 2), (2, 3)] { send0.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 2)] { send4.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
