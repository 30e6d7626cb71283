type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let relay4 = send5.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_stream(input0) -> tee();
        tee7
            -> scan_async_blocking::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum = (*sum + v) % 100; let n = *sum; async move { (n % 3 > 0).then_some((k, n)) } })
            -> [0]cross_join_multiset3;
        source_stream(input2) -> [1]cross_join_multiset3;
        cross_join_multiset3 = cross_join_multiset::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee7 -> for_each(|x: Item| relay4.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input5) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 0)] { send2.send(x).unwrap(); }
    for x in [(0, 3), (0, 2), (0, 2)] { send5.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 3), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 1)] { send5.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(2, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (2, 4)] { send2.send(x).unwrap(); }
    for x in [(2, 0), (2, 0)] { send5.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
