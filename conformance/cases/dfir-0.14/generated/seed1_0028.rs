type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send8, input8) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(129));
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        loop {
            union1 = union() -> tee();
            tee18 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> tee();
            tee18 -> next_iteration() -> [1]union1;
            identity4 = union1 -> identity();
            source_stream0 -> batch() -> [0]union1;
        };
        union5 = union() -> next_stratum::<'static>() -> sort() -> [0]union14;
        source_stream(input6) -> [0]join_fused_lhs9;
        source_stream(input8) -> sort() -> [1]join_fused_lhs9;
        join_fused_lhs9 = join_fused_lhs::<'static, 'static>(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
        source_iter([(0, 1), (0, 1)]) -> [1]union14;
        union14 = union() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee18 -> all_iterations() -> [1]union5;
        identity4 -> all_iterations() -> [0]union5;
    };
    for x in [(0, 0), (1, 2)] { send6.try_send(x).unwrap(); }
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send8.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 1)] { send8.try_send(x).unwrap(); }
    drop(send8);
    flow.run_tick();
    for x in [(0, 2), (0, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (0, 2), (0, 2)] { send6.try_send(x).unwrap(); }
    flow.run_tick();
}
