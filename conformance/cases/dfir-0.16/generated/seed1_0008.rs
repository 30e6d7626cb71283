use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_iter([(0, 3)])
            -> scan::<'tick>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum)) })
            -> tee();
        tee7
            -> scan::<'tick>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum)) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee7 -> flat_map(|x: Item| [x, x]) -> [0]join_fused_rhs5;
        source_stream(input4) -> [1]join_fused_rhs5;
        join_fused_rhs5 = join_fused_rhs::<'tick>(Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (0, 0), (1, 4)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 1), (0, 3), (1, 4)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
}
