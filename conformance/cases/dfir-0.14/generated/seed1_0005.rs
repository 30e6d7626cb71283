type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let relay7 = send8.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]join_fused_lhs2;
        source_stream(input1) -> [1]join_fused_lhs2;
        join_fused_lhs2 = join_fused_lhs::<'static, 'static>(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> sort()
            -> [0]cross_join_multiset7;
        tee11 = source_stream(input4) -> sort() -> tee();
        tee11 -> [1]cross_join_multiset7;
        cross_join_multiset7 = cross_join_multiset::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee11 -> for_each(|x: Item| relay7.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input8) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (0, 1)] { send1.send(x).unwrap(); }
    for x in [(0, 1)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 3), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 1)] { send1.send(x).unwrap(); }
    for x in [(2, 0), (2, 0)] { send4.send(x).unwrap(); }
    for x in [(0, 4)] { send8.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(2, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (2, 4)] { send1.send(x).unwrap(); }
    for x in [(0, 0), (2, 1), (0, 0)] { send4.send(x).unwrap(); }
    for x in [(1, 2), (1, 2)] { send8.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
