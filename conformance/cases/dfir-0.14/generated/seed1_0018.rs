type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> defer_tick() -> tee();
        demux2 = tee8
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        demux2[all]
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee8 -> [0]cross_join_multiset4;
        demux2[low] -> [1]cross_join_multiset4;
        cross_join_multiset4 = cross_join_multiset::<'tick, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> defer_tick_lazy()
            -> next_stratum() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (1, 1)] { send0.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4), (1, 4)] { send0.try_send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2), (1, 0), (1, 0)] { send0.try_send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
