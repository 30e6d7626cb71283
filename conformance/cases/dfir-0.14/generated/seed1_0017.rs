use dfir_rs::compiled::pull::HalfMultisetJoinState;
type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0)
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), (a.1 * 3 + x.1) % 100))
            -> tee();
        source_stream(input2) -> [pos]difference_multiset4;
        source_stream(input3) -> [neg]difference_multiset4;
        difference_multiset4 = difference_multiset::<'tick>() -> [0]cross_join8;
        source_stream(input6)
            -> map(|(k, v): Item| { let total: Item = #fold6.clone(); (k, (v + total.1) % 100) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        fold6 = tee10
            -> fold::<'static>(|| (key(0u32), 1u32), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), (a.1 * 3 + x.1) % 100));
        tee10 -> [1]cross_join8;
        cross_join8 = cross_join::<'static, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(1), 4), (key(1), 4)] { send0.send(x).unwrap(); }
    for x in [(key(0), 3)] { send2.send(x).unwrap(); }
    for x in [(key(0), 2), (key(0), 3)] { send3.send(x).unwrap(); }
    drop(send3);
    flow.run_tick();
    for x in [(key(1), 0), (key(1), 0)] { send0.send(x).unwrap(); }
    for x in [(key(0), 2), (key(0), 2)] { send2.send(x).unwrap(); }
    drop(send2);
    for x in [(key(1), 4), (key(1), 0)] { send6.send(x).unwrap(); }
    drop(send6);
    flow.run_available();
    println!("--");
}
