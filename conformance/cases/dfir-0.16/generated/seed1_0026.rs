type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
fn of_key(x: &Key) -> u32 {
    if *x < 50 { (*x - u8::MIN) as u32 } else { 99 - (u8::MAX - *x) as u32 }
}
type Item = (Key, u32);

fn main() {
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter((0..135u32).map(|i| (key(i % 1), i % 97))) -> defer_tick_lazy() -> [0]join5;
        fold9 = initialize() -> map(|(): ()| (key(1u32), 1u32))
            -> fold::<'static>(|| (key(0u32), 1u32), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), (a.1 * 3 + x.1) % 100));
        source_stream(input3) -> [1]join5;
        join5 = join::<'static, 'static>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100)) -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
        source_stream(input6) -> sort()
            -> map(|(k, v): Item| { let total: Item = #fold9.clone(); (k, (v + total.1) % 100) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(key(98), 0), (key(98), 2)] { send3.send(x).unwrap(); }
    for x in [(key(99), 1), (key(98), 2), (key(98), 4), (key(98), 4), (key(98), 0)] { send6.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(98), 1), (key(98), 0), (key(98), 4), (key(99), 3), (key(98), 3)] { send3.send(x).unwrap(); }
    for x in [(key(98), 2), (key(98), 2), (key(98), 2), (key(99), 3), (key(98), 1)] { send6.send(x).unwrap(); }
    drop(send6);
    flow.run_tick_sync();
}
