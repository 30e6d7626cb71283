type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [1]join_fused5;
        tee11 = initialize() -> map(|(): ()| (1u32, 1u32)) -> defer_tick() -> tee();
        source_iter([(1, 1), (0, 2)]) -> [0]join_fused5;
        join_fused5 = join_fused::<'static, 'tick>(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100), Reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11 -> sort() -> [0]join_multiset9;
        tee11 -> sort() -> [1]join_multiset9;
        join_multiset9 = join_multiset::<'static, 'tick>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 2), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
