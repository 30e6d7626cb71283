use dfir_rs::compiled::pull::HalfMultisetJoinState;
type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
fn of_key(x: &Key) -> u32 {
    (*x / 4294967296 + 50) as u32
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        unzip1 = source_stream(input0)
            -> map(|(k, v): Item| ((k.clone(), v.clone()), (key(v), of_key(&k)))) -> unzip();
        source_iter([(key(0), 1), (key(0), 1)]) -> [1]cross_join4;
        tee12 -> [0]cross_join4;
        cross_join4 = cross_join::<'static, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input4) -> [1]cross_join7;
        unzip1[1] -> [0]cross_join7;
        cross_join7 = cross_join::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(key(0), 1)]) -> [1]cross_join10;
        tee12 -> [0]cross_join10;
        cross_join10 = cross_join::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee12 = unzip1[0] -> tee();
    };
    for x in [(key(1), 4), (key(1), 4)] { send0.send(x).unwrap(); }
    for x in [(key(0), 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(1), 0), (key(1), 0)] { send0.send(x).unwrap(); }
    for x in [(key(1), 1), (key(0), 0)] { send4.send(x).unwrap(); }
    drop(send4);
    flow.run_available();
    println!("--");
}
