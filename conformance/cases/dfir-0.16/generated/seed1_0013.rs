type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee12 = source_stream(input1) -> tee();
        tee12 -> [input]cross_singleton2;
        tee12 -> [single]cross_singleton2;
        cross_singleton2 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> tee();
        source_stream(input3) -> [1]join5;
        cross_singleton2 -> [0]join5;
        join5 = join::<'static, 'tick>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100))
            -> reduce_no_replay::<'static>(|a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        cross_singleton2 -> tee()
            -> scan(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(key(0), 0), (key(0), 0)] { send0.send(x).unwrap(); }
    for x in [(key(1), 2), (key(1), 2)] { send1.send(x).unwrap(); }
    for x in [(key(2), 1), (key(1), 0), (key(1), 1)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(1), 0), (key(0), 0), (key(2), 0)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(1), 1), (key(1), 0)] { send0.send(x).unwrap(); }
    for x in [(key(0), 0), (key(0), 0)] { send3.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(key(1), 0)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
}
