type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]join_fused_rhs2;
        source_stream(input1) -> [1]join_fused_rhs2;
        join_fused_rhs2 = join_fused_rhs::<'static, 'static>(Reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        tee11 = source_iter([(1, 0)])
            -> map(|(k, v): Item| { let total: Item = #join_fused_rhs2; (k, (v + total.1) % 100) })
            -> tee();
        tee11 -> [0]join_multiset7;
        tee11 -> [1]join_multiset7;
        join_multiset7 = join_multiset::<'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11 -> sort()
            -> scan(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 3)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 1), (0, 2), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 4)] { send1.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
