use dfir_rs::dfir_pipes::pull::Reduce;
use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(1));
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> enumerate::<'tick>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee18 = source_stream(input2) -> tee();
        tee18 -> map(|x: Item| Max::new(x.1)) -> lattice_fold(<Max<u32>>::default)
            -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> [0]union8;
        source_stream(input4) -> [1]union8;
        union8 = union() -> [0]join_fused_rhs10;
        source_stream(input6) -> [1]join_fused_rhs10;
        join_fused_rhs10 = join_fused_rhs::<'static, 'static>(Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
        tee18 -> enumerate() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 2)] { send2.send(x).unwrap(); }
    for x in [(1, 2), (0, 0), (1, 2), (1, 2)] { send4.send(x).unwrap(); }
    for x in [(0, 2)] { send6.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 2), (1, 2)] { send0.send(x).unwrap(); }
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send2.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2), (0, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 2), (1, 0)] { send2.send(x).unwrap(); }
    drop(send2);
    for x in [(1, 0), (1, 1), (1, 1)] { send4.send(x).unwrap(); }
    drop(send4);
    for x in [(0, 1)] { send6.try_send(x).unwrap(); }
    drop(send6);
    flow.run_tick_sync();
}
