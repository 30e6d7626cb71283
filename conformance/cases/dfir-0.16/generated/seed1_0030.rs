type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9
            -> flat_map_stream_blocking(|x: Item| dfir_rs::futures::StreamExt::then(dfir_rs::futures::stream::iter(vec![x; x.1 as usize % 3]), |x: Item| async move { dfir_rs::tokio::task::yield_now().await; x }))
            -> [0]union4;
        source_stream(input2)
            -> flat_map_stream_blocking(|x: Item| dfir_rs::futures::StreamExt::then(dfir_rs::futures::stream::iter(vec![x; x.1 as usize % 3]), |x: Item| async move { dfir_rs::tokio::task::yield_now().await; x }))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        union4 = union() -> tee();
        union4 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> defer_tick() -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9
            -> fold_no_replay::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2), (1, 0), (1, 0)] { send2.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(1, 1), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(1, 0), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (0, 0), (1, 0)] { send2.send(x).unwrap(); }
    flow.run_tick().await;
}
