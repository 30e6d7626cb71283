type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> sort() -> [0]union6;
        source_stream(input2) -> [0]cross_join_multiset4;
        source_stream(input3) -> [1]cross_join_multiset4;
        cross_join_multiset4 = cross_join_multiset()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee14 -> [1]union6;
        union6 = union() -> tee();
        tee14 = union6 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>()
            -> defer_tick() -> tee();
        union6 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14 -> unique::<'tick>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 3), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 3), (2, 3), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (0, 0), (1, 2)] { send2.send(x).unwrap(); }
    for x in [(1, 3), (1, 2)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 1), (0, 3), (0, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (0, 0), (0, 2), (0, 2)] { send2.send(x).unwrap(); }
    for x in [(0, 3), (1, 0), (1, 0)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 1), (0, 0), (0, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 1)] { send2.send(x).unwrap(); }
    for x in [(0, 1)] { send3.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
