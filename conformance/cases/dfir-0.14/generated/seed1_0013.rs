use dfir_rs::compiled::pull::HalfMultisetJoinState;
type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
fn of_key(x: &Key) -> u32 {
    if *x < 50 { (*x - u8::MIN) as u32 } else { 99 - (u8::MAX - *x) as u32 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send14, input14) = dfir_rs::util::unbounded_channel::<Item>();
    let (send15, input15) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union8;
        source_stream(input2) -> sort() -> [1]zip4;
        zip4 = zip::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100) -> tee();
        union8 = union() -> sort() -> [0]zip4;
        zip4 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> defer_tick() -> [1]union8;
        zip4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(key(0), 2), (key(0), 0)])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input14) -> [0]join15;
        source_stream(input15) -> [1]join15;
        join15 = join::<HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(0), 0), (key(0), 0)] { send0.send(x).unwrap(); }
    for x in [(key(1), 1), (key(2), 1), (key(2), 1)] { send2.send(x).unwrap(); }
    for x in [(key(0), 0), (key(2), 0), (key(1), 1)] { send15.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(1), 2), (key(1), 2), (key(1), 2)] { send14.send(x).unwrap(); }
    for x in [(key(2), 1), (key(0), 0)] { send15.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(1), 1), (key(1), 0)] { send0.send(x).unwrap(); }
    for x in [(key(1), 0), (key(1), 0), (key(2), 2), (key(1), 0)] { send2.send(x).unwrap(); }
    for x in [(key(1), 0), (key(1), 0)] { send14.send(x).unwrap(); }
    for x in [(key(1), 2), (key(1), 0), (key(2), 1), (key(1), 2)] { send15.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
