use dfir_rs::compiled::pull::HalfMultisetJoinState;
type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_iter([(key(98), 1), (key(98), 4), (key(99), 3), (key(98), 1)]) -> tee();
        tee10 = source_stream(input1)
            -> map(|(k, v): Item| { let total: Item = #fold2.clone(); (k, (v + total.1) % 100) })
            -> tee();
        fold2 = tee9
            -> fold(|| (key(0u32), 1u32), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), (a.1 * 3 + x.1) % 100));
        tee10 -> [0]cross_join4;
        tee9 -> [1]cross_join4;
        cross_join4 = cross_join::<'static, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> [0]union6;
        tee10 -> [1]union6;
        union6 = union() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5)
            -> fold(|| (key(0u32), 1u32), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(98), 2), (key(98), 2), (key(99), 4), (key(98), 0), (key(99), 4), (key(99), 4)] { send5.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(98), 4), (key(99), 3), (key(98), 3), (key(98), 2), (key(99), 0), (key(99), 3)] { send1.send(x).unwrap(); }
    for x in [(key(99), 4)] { send5.send(x).unwrap(); }
    drop(send5);
    flow.run_tick();
}
