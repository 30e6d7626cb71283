type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
fn of_key(x: &Key) -> u32 {
    if *x < 50 { (*x - u8::MIN) as u32 } else { 99 - (u8::MAX - *x) as u32 }
}
type Item = (Key, u32);

fn main() {
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(key(98), 1), (key(98), 4), (key(99), 3), (key(98), 1)]) -> [0]union2;
        union2 -> flat_map(|(k, v): Item| [(k.clone(), v.clone()), (key(v), of_key(&k))])
            -> [0]union6;
        union2 = union() -> tee();
        union2 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union2;
        union2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union2 -> [1]union6;
        union6 = union() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input7)
            -> map(|x: Item| dfir_rs::futures::StreamExt::then(dfir_rs::futures::stream::iter([x.clone(), x]), |x: Item| async move { x }))
            -> flatten_stream_blocking()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
    };
    for x in (0..135u32).map(|i| (key(i % 3), i % 5)) { send7.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(98), 2), (key(99), 0), (key(98), 3), (key(99), 2), (key(99), 2)] { send7.send(x).unwrap(); }
    drop(send7);
    flow.run_tick_sync();
}
