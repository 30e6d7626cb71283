type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_stream(input0) -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee11 -> [0]union2;
        tee11 -> [1]union2;
        union2 = union()
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input3) -> sort() -> [0]cross_join_multiset6;
        source_iter([(0, 4), (0, 4)]) -> [1]cross_join_multiset6;
        cross_join_multiset6 = cross_join_multiset::<'tick, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> tee();
        cross_join_multiset6 -> [0]union8;
        cross_join_multiset6 -> [1]union8;
        union8 = union() -> assert(|x: &Item| x.1 < 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 2), (0, 4)] { send0.try_send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 0), (0, 0), (1, 2), (1, 0)] { send0.try_send(x).unwrap(); }
    for x in [(1, 0), (0, 4)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
}
