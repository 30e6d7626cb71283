type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
fn of_key(x: &Key) -> u32 {
    if *x < 50 { (*x - u8::MIN) as u32 } else { 99 - (u8::MAX - *x) as u32 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge4;
        source_stream(input1) -> unique::<'static>()
            -> flat_map(|(k, v): Item| [(k.clone(), v.clone()), (key(v), of_key(&k))])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input3) -> [1]merge4;
        merge4 = merge() -> next_stratum() -> sort()
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + of_key(&x.0) * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} b {x:?}", context.current_tick()));
    };
    for x in (0..135u32).map(|i| (key(i % 89), i % 7)) { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(99), 1), (key(98), 0), (key(98), 1), (key(98), 1)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
