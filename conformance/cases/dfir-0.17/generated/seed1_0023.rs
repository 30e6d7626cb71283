use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0) -> tee();
        partition1 = tee10 -> partition(|x: &Item, n: usize| x.1 as usize % n);
        unzip2 = partition1[0] -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        handoff4 = partition1[1] -> handoff();
        map5 = unzip2[0]
            -> map(|(k, v): Item| { let held: &[Item] = #handoff4; (k, (v + held.len() as u32) % 100) });
        loop {
            cross_join6 = cross_join::<'static, HalfMultisetJoinState>()
                -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100));
            unzip2[1] -> batch_eager() -> [1]cross_join6;
            map5 -> batch_lazy() -> [0]cross_join6;
        };
        loop {
            join_multiset8 = join_multiset::<'static, 'tick>()
                -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
                -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            tee10 -> batch() -> [1]join_multiset8;
            all_iterations14 -> batch_lazy() -> [0]join_multiset8;
        };
        all_iterations14 = cross_join6 -> all_iterations();
    };
    flow.run_tick_sync();
    for x in [(0, 0), (1, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
