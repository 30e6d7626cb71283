use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0)
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> tee();
        tee8 -> [0]join_multiset2;
        tee8 -> [1]join_multiset2;
        join_multiset2 = join_multiset::<'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> sort()
            -> state_by::<'tick, Max<u32>>(|x: Item| Max::new(x.1), Default::default);
        source_stream(input4)
            -> map(|(k, _): Item| { let max: Max<u32> = #join_multiset2; (k, max.into_reveal()) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (0, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 0)] { send4.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 1), (2, 4), (2, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 0)] { send4.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 0), (1, 2), (0, 2)] { send4.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
