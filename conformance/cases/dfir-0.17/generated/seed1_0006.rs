use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send8, input8) = dfir_rs::tokio::sync::mpsc::channel::<Item>(2);
    let input8 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input8);
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee14 = source_stream(input0) -> tee();
        tee14 -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> [0]union3;
        tee14 -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a + v) % 100) -> [0]join11;
        union3 = union() -> tee();
        union3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union3;
        union3 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(1, 2), (1, 2), (1, 1), (1, 2)]) -> [input]defer_signal9;
        source_stream(input8) -> [signal]defer_signal9;
        defer_signal9 = defer_signal()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input10) -> [1]join11;
        join11 = join::<'static, 'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 2), (0, 4)] { send0.try_send(x).unwrap(); }
    for x in [(0, 2), (0, 1), (1, 0)] { send10.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 0), (0, 0), (1, 2), (1, 0)] { send0.try_send(x).unwrap(); }
    for x in [(0, 4), (0, 2)] { send8.try_send(x).unwrap(); }
    flow.run_tick_sync();
}
