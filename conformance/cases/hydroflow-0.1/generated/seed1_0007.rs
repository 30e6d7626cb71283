use hydroflow::compiled::pull::HalfMultisetJoinState;
use hydroflow::lattices::Max;
type Key = i64;
fn key(n: u32) -> Key {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
type Value = u64;
fn value(n: u32) -> Value {
    if n < 50 { u64::MIN + n as u64 } else { u64::MAX - (99 - n) as u64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - u64::MIN) as u32 } else { 99 - (u64::MAX - *x) as u32 }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<()>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> map(|x: Item| Max::new(of_value(&x.1))) -> lattice_batch::<Max<u32>>(input1)
            -> map(|m: Max<u32>| (key(0u32), value(m.0))) -> [0]join4;
        tee9 -> [1]join4;
        join4 = join::<'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee9 -> for_each(|x: Item| relay3.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input4) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input5) -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    send1.send(()).unwrap();
    for x in [(key(0), value(1)), (key(1), value(50)), (key(0), value(1)), (key(0), value(1))] { send4.send(x).unwrap(); }
    for x in [(key(1), value(1)), (key(1), value(49)), (key(1), value(99)), (key(0), value(49))] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(1), value(1)), (key(1), value(1))] { send0.send(x).unwrap(); }
    for x in [(key(1), value(50)), (key(0), value(49))] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(1), value(1)), (key(0), value(0))] { send0.send(x).unwrap(); }
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    for x in [(key(1), value(1)), (key(0), value(1)), (key(0), value(99))] { send4.send(x).unwrap(); }
    for x in [(key(0), value(1)), (key(0), value(1)), (key(1), value(49)), (key(0), value(99))] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(0), value(0))] { send0.send(x).unwrap(); }
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    for x in [(key(0), value(49)), (key(1), value(1)), (key(1), value(1)), (key(0), value(50))] { send4.send(x).unwrap(); }
    for x in [(key(1), value(1)), (key(1), value(1))] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(1), value(0)), (key(1), value(50)), (key(1), value(0))] { send0.send(x).unwrap(); }
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    for x in [(key(0), value(1)), (key(1), value(50)), (key(1), value(0)), (key(1), value(0)), (key(1), value(99))] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
