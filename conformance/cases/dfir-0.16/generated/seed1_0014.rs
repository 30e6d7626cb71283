type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let relay4 = send5.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| relay4.send(x).unwrap());
        source_iter([(1, 1), (1, 1)])
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        null::<Item>() -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input5) -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, 4), (1, 0), (2, 3), (1, 4), (0, 0)] { send0.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (1, 0), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 3), (2, 1), (1, 1), (2, 2), (1, 1)] { send5.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (2, 2), (1, 2), (1, 3), (1, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 3), (0, 4), (1, 3)] { send5.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
