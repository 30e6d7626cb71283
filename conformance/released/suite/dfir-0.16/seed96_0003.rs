use dfir_rs::dfir_pipes::pull::Fold;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11 = spin() -> map(|(): ()| (1u32, 1u32)) -> sort() -> tee();
        tee11 -> sort() -> [1]join_fused_lhs5;
        tee11 -> [0]join_fused_lhs5;
        join_fused_lhs5 = join_fused_lhs::<'tick, 'tick>(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input6) -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (2, 1), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (1, 3), (1, 3)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 3), (0, 4), (1, 1), (0, 4)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
}
