use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0) -> tee();
        tee10 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 -> reduce_keyed::<'tick>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100) -> [0]join3;
        tee10 -> [1]join3;
        join3 = join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> map(|x: Item| dfir_rs::futures::StreamExt::then(dfir_rs::futures::stream::iter([x, x]), |x: Item| async move { x }))
            -> flatten_stream_blocking() -> map(|x: Item| async move { x })
            -> resolve_futures_blocking() -> assert(|x: &Item| x.1 % 2 == 1)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (2, 0), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 3), (0, 1), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
