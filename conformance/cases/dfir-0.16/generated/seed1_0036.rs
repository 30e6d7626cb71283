type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        unzip2 = source_stream(input0)
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        unzip2[1] -> [pos]anti_join4;
        anti_join4 = anti_join::<'static, 'static>() -> [input]defer_signal6;
        tee11 -> map(|(k, _): Item| k) -> [neg]anti_join4;
        tee11 -> [signal]defer_signal6;
        defer_signal6 = defer_signal() -> tee();
        defer_signal6 -> [0]cross_join7;
        defer_signal6 -> [1]cross_join7;
        cross_join7 = cross_join::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> sort()
            -> multiset_delta()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11 = unzip2[0] -> tee();
    };
    for x in [(0, 2), (1, 1), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 4), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
