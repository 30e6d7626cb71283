type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0)
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(2, 2), (0, 0), (1, 1), (1, 1), (1, 1), (1, 1)])
            -> flat_map_stream_blocking(|x: Item| dfir_rs::futures::StreamExt::then(dfir_rs::futures::stream::iter(vec![x; x.1 as usize % 3]), |x: Item| async move { x }))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 1), (1, 2)] { send0.try_send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
