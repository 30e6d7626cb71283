type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> assert(|x: &Item| x.1 < 100) -> [0]join_multiset3;
        source_stream(input2) -> [1]join_multiset3;
        join_multiset3 = join_multiset::<'static, 'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input4) -> [input]cross_singleton7;
        source_iter([(1, 0), (0, 3), (0, 3)]) -> [single]cross_singleton7;
        cross_singleton7 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> demux(|x: Item, var_args!(low, all)| { all.give(x); if x.1 < 2 { low.give(x) } });
        cross_singleton7[all] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        cross_singleton7[low] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (2, 3), (0, 1), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (0, 0)] { send2.send(x).unwrap(); }
    for x in [(0, 3), (0, 2), (2, 1), (2, 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (2, 3), (2, 0), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 4)] { send2.send(x).unwrap(); }
    for x in [(1, 4), (1, 3), (0, 3), (1, 4)] { send4.send(x).unwrap(); }
    flow.run_tick();
}
