type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_stream(input0) -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100)) -> tee();
        tee11 -> defer_tick() -> [0]union4;
        tee11 -> [1]union4;
        union4 = union() -> [pos]anti_join_multiset5;
        anti_join_multiset5 = anti_join_multiset::<'tick>() -> tee();
        tee11 -> map(|(k, _): Item| k) -> [neg]anti_join_multiset5;
        anti_join_multiset5 -> sort() -> [0]cross_join_multiset9;
        anti_join_multiset5 -> sort() -> [1]cross_join_multiset9;
        cross_join_multiset9 = cross_join_multiset::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (0, 3), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2), (2, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
