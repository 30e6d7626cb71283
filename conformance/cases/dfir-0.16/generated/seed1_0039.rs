use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send1, input1) = dfir_rs::tokio::sync::mpsc::channel::<Item>(6);
    let input1 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input1);
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee15 = source_stream(input1) -> tee();
        tee16 = source_stream(input2) -> tee();
        tee15 -> [0]join3;
        tee16 -> [1]join3;
        join3 = join::<'static>() -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> sort() -> tee();
        tee15 -> sort() -> [1]join7;
        join3 -> [0]join7;
        join7 = join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        join3 -> map(|x: Item| std::future::ready(x)) -> resolve_futures()
            -> [signal]lattice_fold_batch11;
        lattice_fold_batch11 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee16 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch11;
    };
    for x in [(1, 1), (1, 1), (1, 2)] { send0.try_send(x).unwrap(); }
    for x in [(0, 0), (2, 0), (0, 1), (0, 2), (1, 2), (1, 1)] { send1.try_send(x).unwrap(); }
    for x in [(2, 2), (0, 2), (0, 2), (0, 1), (2, 0), (2, 2), (0, 2)] { send2.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2), (1, 2)] { send1.try_send(x).unwrap(); }
    flow.run_tick_sync();
}
