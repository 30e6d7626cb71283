use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_stream(input0) -> multiset_delta() -> tee();
        tee7 -> [build]join_multiset_half2;
        tee7 -> [probe]join_multiset_half2;
        join_multiset_half2 = join_multiset_half::<'static>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> state_by::<'tick, Max<u32>>(|x: Item| Max::new(x.1), Default::default);
        source_iter([(2, 0), (1, 1), (1, 1)])
            -> map(|(k, _): Item| { let max: Max<u32> = #join_multiset_half2; (k, max.into_reveal()) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 1), (2, 4), (2, 4), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
}
