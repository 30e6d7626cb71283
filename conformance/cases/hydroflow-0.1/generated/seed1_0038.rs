use hydroflow::compiled::pull::HalfMultisetJoinState;
type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let (send6, input6) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee12 = source_stream(input1) -> tee();
        tee13 = source_stream(input2) -> tee();
        tee12 -> [0]cross_join3;
        tee13 -> [1]cross_join3;
        cross_join3 = cross_join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee13 -> enumerate() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> fold::<'tick>((key(0u32), 1u32), |a: Item, x: Item| (a.0.clone().max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input6) -> [1]cross_join9;
        tee12 -> [0]cross_join9;
        cross_join9 = cross_join::<'tick, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(98), 0), (key(0), 0), (key(0), 3)] { send2.send(x).unwrap(); }
    for x in [(key(0), 0), (key(98), 0), (key(98), 0), (key(98), 0)] { send6.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(0), 2), (key(0), 3), (key(98), 4), (key(0), 0), (key(0), 2)] { send0.send(x).unwrap(); }
    for x in [(key(98), 2), (key(0), 2), (key(98), 2)] { send1.send(x).unwrap(); }
    for x in [(key(0), 3), (key(0), 2), (key(98), 0), (key(0), 2), (key(98), 4)] { send2.send(x).unwrap(); }
    for x in [(key(0), 1), (key(0), 2), (key(0), 3), (key(98), 2), (key(0), 0), (key(98), 2)] { send6.send(x).unwrap(); }
    flow.run_tick();
}
