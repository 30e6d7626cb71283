type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        union1 = union() -> tee();
        union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'tick>() -> defer_tick()
            -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input6) -> [input]cross_singleton8;
        source_stream(input7) -> [single]cross_singleton8;
        cross_singleton8 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> assert(|x: &Item| x.1 < 100) -> sort() -> persist::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (0, 2), (1, 2), (0, 2), (1, 2), (1, 1), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 1), (1, 2), (1, 1)] { send6.send(x).unwrap(); }
    for x in [(1, 0), (0, 1), (0, 0), (1, 2)] { send7.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(1, 0), (0, 0), (1, 2), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(0, 0), (1, 0), (1, 1), (0, 2), (1, 2), (0, 1), (1, 2)] { send6.send(x).unwrap(); }
    drop(send6);
    for x in [(1, 0)] { send7.send(x).unwrap(); }
    drop(send7);
    flow.run_tick();
}
