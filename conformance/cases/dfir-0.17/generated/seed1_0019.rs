use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Value = i64;
fn value(n: u32) -> Value {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i64::MIN) as u32 } else { 99 - (i64::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> sort() -> [1]join2;
        tee11 -> [0]join2;
        join2 = join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(0, value(49)), (0, value(49))])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input5) -> filter(|x: &Item| x.0 < of_value(&x.1))
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)))
            -> map(|x: Item| std::future::ready(x)) -> resolve_futures_ordered()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        source_iter([(2, value(50)), (2, value(50))])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, value(1)), (2, value(1))] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(50)), (1, value(0)), (1, value(0))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(1)), (1, value(0)), (0, value(50))] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(49)), (1, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(1)), (1, value(50)), (1, value(0))] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(50)), (1, value(49))] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, value(99)), (0, value(99)), (0, value(99)), (0, value(99))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(49)), (1, value(50))] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(1)), (2, value(1))] { send0.try_send(x).unwrap(); }
    for x in [(2, value(50)), (2, value(0)), (2, value(0))] { send5.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(0, value(49))] { send5.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
}
