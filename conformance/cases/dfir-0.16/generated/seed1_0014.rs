type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        partition1 = source_stream(input0) -> partition(|x: &Item, n: usize| x.1 as usize % n);
        partition1[1] -> defer_tick_lazy() -> for_each(|x: Item| relay3.send(x).unwrap());
        partition1[0] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input4) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 4), (1, 0), (2, 3), (1, 4), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 3), (0, 0), (0, 0), (1, 2), (2, 0), (0, 0)] { send4.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 2)] { send4.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (1, 0), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 3), (2, 1), (2, 3), (1, 2), (2, 3)] { send4.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (2, 2), (1, 2), (1, 3), (1, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 3), (0, 4), (1, 3)] { send4.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
