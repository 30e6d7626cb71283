type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> next_stratum::<'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        spin() -> map(|(): ()| (1u32, 1u32)) -> sort() -> [0]join_fused_lhs6;
        source_stream(input3) -> sort() -> [1]join_fused_lhs6;
        join_fused_lhs6 = join_fused_lhs(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (2, 1), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (2, 4)] { send3.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(0, 3), (2, 3)] { send3.send(x).unwrap(); }
    flow.run_tick();
}
