use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send3, input3) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send10, input10) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input10 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input10);
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(2, 1), (1, 2), (1, 3), (2, 1)]) -> [0]join_fused_rhs4;
        source_stream(input3) -> sort() -> [1]join_fused_rhs4;
        join_fused_rhs4 = join_fused_rhs::<'tick, 'static>(Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> tee();
        join_fused_rhs4 -> defer_tick()
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        handoff10 = join_fused_rhs4
            -> map(|x: Item| dfir_rs::futures::StreamExt::then(dfir_rs::futures::stream::iter([x, x]), |x: Item| async move { x }))
            -> flatten_stream_blocking() -> handoff();
        map12 = source_stream(input10)
            -> map(|(k, v): Item| { let held: &[Item] = #{1} handoff10; (k, (v + held.len() as u32) % 100) });
        iter_ref(#{0} handoff10) -> map(|x: &Item| (*x))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter15 = source_iter([(2, 4), (1, 3), (2, 4)]);
        loop {
            map12 -> batch()
                -> map(|(k, v): Item| { let held: &Item = #{0} singleton16; (k, (v + held.1) % 100) })
                -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
            singleton16 = source_iter15 -> batch()
                -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
                -> singleton();
            singleton16 -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        };
    };
    for x in [(0, 3), (1, 1)] { send0.try_send(x).unwrap(); }
    for x in [(1, 1), (1, 1), (1, 1)] { send3.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 4), (1, 4)] { send0.try_send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send3.try_send(x).unwrap(); }
    for x in [(2, 2), (2, 2)] { send10.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (1, 0), (1, 0)] { send0.try_send(x).unwrap(); }
    for x in [(2, 4), (0, 3), (2, 2)] { send3.try_send(x).unwrap(); }
    for x in [(2, 0), (0, 1), (1, 1)] { send10.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 0)] { send10.try_send(x).unwrap(); }
    flow.run_tick_sync();
}
