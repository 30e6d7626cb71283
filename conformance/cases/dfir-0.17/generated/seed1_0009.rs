type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> tee();
        tee12 -> [0]join_multiset1;
        tee12 -> [1]join_multiset1;
        join_multiset1 = join_multiset::<'tick, 'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> sort()
            -> [0]join_multiset5;
        source_iter([(1, 1), (2, 3), (1, 1)]) -> [1]join_multiset5;
        join_multiset5 = join_multiset::<'static, 'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 4), (1, 1), (0, 2), (1, 1), (1, 0)])
            -> scan::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee12 -> persist::<'static>() -> sort()
            -> scan::<'tick>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 1), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
