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
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee9 = tee8 -> flat_map(|(k, v): Item| [(k.clone(), v.clone()), (key(v), of_key(&k))])
            -> tee();
        tee8 -> [0]union2;
        tee9 -> [1]union2;
        union2 = union() -> tee();
        tee9 -> [0]union3;
        union2 -> [1]union3;
        union3 = union() -> [0]union4;
        union4 = union() -> tee();
        union4 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]union4;
        union4 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union2 -> null();
    };
    for x in [(key(0), 0), (key(0), 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(key(1), 1), (key(1), 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
