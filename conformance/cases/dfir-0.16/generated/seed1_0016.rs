use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let relay5 = send6.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> [0]cross_join1;
        tee9 -> [1]cross_join1;
        cross_join1 = cross_join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> sort()
            -> reduce_no_replay::<'tick>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        source_stream(input3)
            -> map(|x: Item| { let total: Option<Item> = #cross_join1; (x.0, total.unwrap_or(x).1) })
            -> for_each(|x: Item| relay5.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input6) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 2)] { send3.send(x).unwrap(); }
    for x in [(1, 3), (0, 4)] { send6.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 4), (1, 4)] { send3.send(x).unwrap(); }
    for x in [(1, 4)] { send6.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
