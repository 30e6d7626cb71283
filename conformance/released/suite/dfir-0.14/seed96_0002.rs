type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> [0]cross_join1;
        tee9 -> [1]cross_join1;
        cross_join1 = cross_join::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> tee();
        demux4 = cross_join1
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        spin() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        demux4[low] -> assert_eq([(0, 1)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        cross_join1 -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        demux4[all] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(1, 0), (0, 1), (2, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (2, 4), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
