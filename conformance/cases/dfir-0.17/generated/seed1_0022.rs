type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        union1 = union() -> tee();
        union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> defer_tick() -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input6) -> [0]cross_join_multiset8;
        source_iter([(1, 0), (0, 1), (1, 1), (1, 2)]) -> [1]cross_join_multiset8;
        cross_join_multiset8 = cross_join_multiset::<'static, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> sort()
            -> flat_map_stream_blocking(|x: Item| dfir_rs::futures::StreamExt::then(dfir_rs::futures::stream::iter(vec![x; x.1 as usize % 3]), |x: Item| async move { x }));
        loop {
            loop {
                union12 = union() -> tee();
                union12 -> defer_tick_lazy() -> [1]union12;
                union12 -> identity()
                    -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
                batch_eager16 -> batch() -> [0]union12;
            };
            batch_eager16 = cross_join_multiset8 -> batch_eager();
        };
    };
    for x in [(1, 0), (0, 2), (1, 2), (0, 2), (1, 2), (1, 1), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (1, 1), (0, 2), (1, 2), (0, 1)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 2)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (0, 0), (1, 2), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(1, 0)] { send6.send(x).unwrap(); }
    drop(send6);
    flow.run_tick_sync();
}
