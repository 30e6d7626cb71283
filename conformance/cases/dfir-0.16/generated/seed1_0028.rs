type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_stream(input0) -> map(|(k, v): Item| (k, v % 2)) -> sort() -> tee();
        source_stream(input3) -> [single]cross_singleton4;
        tee7 -> [input]cross_singleton4;
        cross_singleton4 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee7 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (0, 4), (1, 2)] { send3.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 1), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (1, 1), (2, 4)] { send3.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
