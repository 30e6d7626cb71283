type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee17 = source_stream(input0)
            -> map(|x: Item| { let held: &mut Item = #{0} mut singleton2; held.1 = (held.1 * 3 + x.1) % 100; x })
            -> tee();
        singleton2 = source_iter([(0, 4)])
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        source_stream(input3)
            -> map(|(k, v): Item| { let held: &Item = #{1} singleton2; (k, (v + held.1) % 100) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee17 -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee18 = tee17 -> sort()
            -> fold_no_replay::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> tee();
        source_stream(input10) -> [signal]defer_signal12;
        tee18 -> [input]defer_signal12;
        defer_signal12 = defer_signal() -> [1]join13;
        tee18 -> [0]join13;
        join13 = join::<'static>() -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        singleton2 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 4), (0, 4)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (2, 3)] { send10.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (2, 3), (1, 4)] { send3.send(x).unwrap(); }
    for x in [(0, 3)] { send10.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (2, 1), (0, 4)] { send3.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
