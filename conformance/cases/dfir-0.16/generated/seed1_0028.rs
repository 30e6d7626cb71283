use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input2) -> map(|x: Item| Max::new(x.1)) -> lattice_fold(<Max<u32>>::default)
            -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> [0]union6;
        source_stream(input4) -> [1]union6;
        union6 = union() -> filter(|x: &Item| x.0 < x.1) -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
    };
    for x in (0..129u32).map(|i| (i % 129, i % 7)) { send2.send(x).unwrap(); }
    for x in [(1, 2), (0, 0), (1, 2), (1, 2)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 2), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2), (0, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 2), (1, 0)] { send2.send(x).unwrap(); }
    drop(send2);
    for x in [(1, 0), (1, 1), (1, 1)] { send4.send(x).unwrap(); }
    drop(send4);
    flow.run_tick_sync();
}
