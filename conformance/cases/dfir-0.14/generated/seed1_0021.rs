type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]cross_join_multiset2;
        source_stream(input1) -> [1]cross_join_multiset2;
        cross_join_multiset2 = cross_join_multiset()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> [0]join_fused_rhs5;
        source_iter([(0, 1), (1, 3), (1, 1)]) -> [1]join_fused_rhs5;
        join_fused_rhs5 = join_fused_rhs::<'tick>(Reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> partition(|x: &Item, [low, high]| if x.1 < 2 { low } else { high });
        join_fused_rhs5[high] -> sort()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        join_fused_rhs5[low] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 0), (0, 1), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (0, 0), (0, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 3), (1, 1), (0, 2), (0, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (1, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (2, 0), (2, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 4), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 4)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
