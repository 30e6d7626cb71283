use hydroflow::lattices::Max;
type Key = u64;
fn key(n: u32) -> Key {
    if n < 50 { u64::MIN + n as u64 } else { u64::MAX - (99 - n) as u64 }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> tee();
        source_stream(input3) -> [1]join3;
        tee9 -> [0]join3;
        join3 = join::<'static, 'static>()
            -> map(|(k, (a, b)): (Key, (u32, u32))| (k, (a * 5 + b) % 100))
            -> map(|(k, v): Item| (k, 12 / v))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee9 -> map(|x: Item| Max::new(x.1)) -> lattice_batch::<Max<u32>>(input5)
            -> map(|m: Max<u32>| (key(0u32), m.0))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(key(98), 2), (key(50), 2), (key(98), 1), (key(98), 2)] { send0.send(x).unwrap(); }
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    flow.run_tick();
    for x in [(key(98), 2), (key(1), 2), (key(1), 0)] { send0.send(x).unwrap(); }
    for x in [(key(98), 2), (key(50), 2), (key(50), 1), (key(50), 1)] { send3.send(x).unwrap(); }
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    flow.run_available();
    println!("--");
    for x in [(key(1), 0), (key(98), 1), (key(50), 2), (key(98), 1)] { send0.send(x).unwrap(); }
    for x in [(key(1), 0), (key(1), 1), (key(98), 2), (key(98), 2), (key(98), 0)] { send3.send(x).unwrap(); }
    flow.run_tick();
}
