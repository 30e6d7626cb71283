type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let relay5 = send6.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]join_fused_lhs2;
        source_stream(input1) -> [1]join_fused_lhs2;
        join_fused_lhs2 = join_fused_lhs::<'static, 'static>(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> tee();
        source_stream(input3) -> [1]cross_join_multiset5;
        join_fused_lhs2 -> [0]cross_join_multiset5;
        cross_join_multiset5 = cross_join_multiset::<'tick, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        join_fused_lhs2 -> for_each(|x: Item| relay5.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input6) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (0, 1)] { send1.send(x).unwrap(); }
    for x in [(2, 4), (0, 2)] { send3.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 3), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 1)] { send1.send(x).unwrap(); }
    for x in [(2, 2), (2, 2)] { send6.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(2, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (2, 4)] { send1.send(x).unwrap(); }
    for x in [(1, 2), (2, 2)] { send3.send(x).unwrap(); }
    for x in [(1, 2), (2, 4), (1, 2)] { send6.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
