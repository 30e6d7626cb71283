use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send11, input11) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        tee17 -> [1]union1;
        union1 = union() -> [0]union6;
        tee16 = union6 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee17 = tee16 -> defer_tick() -> tee();
        union6 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee16 -> state_by::<'static, Max<u32>>(|x: Item| Max::new(x.1), Default::default)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        union6 = union() -> tee();
        tee17 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]union6;
        tee17 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        union6 -> filter(|x: &Item| x.1 % 2 == 0) -> [0]cross_join_multiset12;
        source_stream(input11) -> sort() -> [1]cross_join_multiset12;
        cross_join_multiset12 = cross_join_multiset::<'static, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> next_stratum()
            -> map(|(k, v): Item| (k, 12 / v))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (2, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 3)] { send11.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (0, 1), (0, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (0, 3)] { send11.send(x).unwrap(); }
    flow.run_tick();
}
