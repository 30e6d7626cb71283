use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> tee();
        tee12 -> assert_eq([(2, 2), (2, 1), (2, 1), (1, 1), (2, 3), (0, 3), (2, 3)]) -> tee()
            -> [0]cross_join_multiset10;
        tee12 -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> map(|x: Item| dfir_rs::lattices::WithTop::new((x.1 < 90).then(|| dfir_rs::lattices::WithBot::new((x.1 > 9).then(|| Max::new(x.1))))))
            -> lattice_reduce()
            -> map(|e: dfir_rs::lattices::WithTop<dfir_rs::lattices::WithBot<Max<u32>>>| (0u32, e.into_reveal().map_or(100, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 -> unique::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input6) -> [1]cross_join_multiset10;
        cross_join_multiset10 = cross_join_multiset()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 1), (2, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 3)] { send6.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 3), (0, 3), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (1, 0), (2, 1)] { send6.send(x).unwrap(); }
    flow.run_tick();
}
