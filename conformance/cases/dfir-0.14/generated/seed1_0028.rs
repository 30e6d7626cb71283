type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> map(|(k, v): Item| (k, v % 2)) -> [single]cross_singleton3;
        source_stream(input2) -> [input]cross_singleton3;
        cross_singleton3 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 3), (1, 2), (2, 2), (1, 3)] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 1), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (2, 0), (1, 2), (2, 4)] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
