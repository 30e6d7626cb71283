type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> assert(|x: &Item| x.1 < 100) -> [build]join_multiset_half3;
        source_stream(input2) -> [probe]join_multiset_half3;
        join_multiset_half3 = join_multiset_half::<'static, 'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> sort()
            -> [input]cross_singleton7;
        source_iter([(0, 4), (1, 1), (2, 1)]) -> [single]cross_singleton7;
        cross_singleton7 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> unique::<'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (2, 3), (0, 1), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (0, 0)] { send2.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 2), (2, 3), (2, 0), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 4)] { send2.send(x).unwrap(); }
    flow.run_tick_sync();
}
