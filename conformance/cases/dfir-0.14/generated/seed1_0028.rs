type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee4 = source_stream(input0) -> map(|(k, v): Item| (k, v % 2)) -> tee();
        tee4 -> [input]cross_singleton2;
        tee4 -> [single]cross_singleton2;
        cross_singleton2 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_available();
    println!("--");
    for x in [(1, 1), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
