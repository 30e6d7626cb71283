type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_iter([(0, 1), (1, 49)]) -> tee();
        tee12 -> map(|x: Item| std::future::ready(x)) -> resolve_futures_ordered()
            -> map(|x: Item| std::future::ready(x)) -> resolve_futures_ordered() -> [0]union6;
        source_iter([(0, 1), (1, 49), (1, 49)]) -> [1]union6;
        union6 = union() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 -> null();
        source_stream(input7) -> sort() -> [pos]difference11;
        source_iter([(0, 98), (1, 0), (0, 98)]) -> [neg]difference11;
        difference11 = difference::<'static, 'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 49), (1, 0)] { send7.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(0, 1), (0, 99), (0, 1), (0, 1)] { send7.send(x).unwrap(); }
    flow.run_available().await;
    println!("--");
    for x in [(0, 1), (1, 1), (1, 0)] { send7.send(x).unwrap(); }
    flow.run_tick().await;
}
