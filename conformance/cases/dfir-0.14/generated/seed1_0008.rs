type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send8, input8) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 1), (1, 49)]) -> map(|x: Item| std::future::ready(x)) -> resolve_futures()
            -> sort() -> map(|x: Item| std::future::ready(x)) -> resolve_futures() -> sort()
            -> map(|x: Item| std::future::ready(x)) -> resolve_futures() -> sort()
            -> map(|x: Item| std::future::ready(x)) -> resolve_futures_ordered()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input8) -> [0]join_fused14;
        source_iter([(1, 99), (1, 49), (1, 49)]) -> [1]join_fused14;
        join_fused14 = join_fused::<'static, 'static>(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100), Reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> map(|(k, v): Item| (v, k))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(1, 49), (1, 1), (0, 49), (1, 1)] { send8.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    for x in [(1, 0)] { send8.send(x).unwrap(); }
    flow.run_tick();
}
