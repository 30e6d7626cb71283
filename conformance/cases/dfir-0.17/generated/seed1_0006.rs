use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_iter([(0, 2)]) -> tee();
        tee8 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [0]zip6;
        source_stream2 = source_stream(input2);
        loop {
            join_fused_rhs3 = join_fused_rhs::<'tick, 'static>(Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
                -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
                -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            tee8 -> batch() -> [0]join_fused_rhs3;
            source_stream2 -> batch() -> [1]join_fused_rhs3;
        };
        source_stream(input4) -> [1]zip6;
        zip6 = zip::<'static>() -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (0, 2), (1, 0)] { send2.send(x).unwrap(); }
    for x in [(1, 4), (0, 3), (1, 4)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (2, 4), (0, 2)] { send2.send(x).unwrap(); }
    for x in [(1, 3), (1, 4), (0, 2)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (1, 2), (1, 2)] { send2.send(x).unwrap(); }
    for x in [(0, 3), (1, 1), (2, 4)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 1), (1, 0), (1, 0)] { send2.send(x).unwrap(); }
    for x in [(1, 1), (1, 3), (1, 0), (1, 3)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
}
