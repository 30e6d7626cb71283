type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee8 -> [0]cross_join1;
        tee8 -> [1]cross_join1;
        cross_join1 = cross_join::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> identity()
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> fold::<'tick>((0u32, 1u32), |a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100))
            -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        cross_join1[0] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        cross_join1[1] -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (0, 3), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2), (2, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
