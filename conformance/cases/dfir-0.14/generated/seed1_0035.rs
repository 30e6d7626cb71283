type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]cross_join_multiset2;
        source_stream(input1) -> [1]cross_join_multiset2;
        cross_join_multiset2 = cross_join_multiset::<'static, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [0]union5;
        tee15 -> [1]union5;
        union5 = union() -> tee();
        tee15 = union5 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> tee();
        union5 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_json::<Vec<(u32, u32)>>("items12.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (k, v)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        union5 -> map(|(k, v): Item| (k, 2 - v))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        loop {
            identity9 = tee15 -> batch() -> identity();
        };
        identity9 -> all_iterations() -> identity()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (2, 1), (1, 2), (0, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    for x in [(1, 2), (0, 2), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (0, 1), (2, 1), (0, 0), (0, 0), (2, 0), (2, 2), (0, 1)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
