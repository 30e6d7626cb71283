type Value = i32;
fn value(n: u32) -> Value {
    if n < 50 { i32::MIN + n as i32 } else { i32::MAX - (99 - n) as i32 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i32::MIN) as u32 } else { 99 - (i32::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send8, input8) = dfir_rs::tokio::sync::mpsc::channel::<Item>(4);
    let input8 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input8);
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        union1 = union() -> tee();
        tee14 = union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> tee();
        tee14 -> defer_tick() -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14
            -> reduce_keyed(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> filter(|x: &Item| of_value(&x.1) % 2 == 0) -> [0]union9;
        source_stream(input8) -> [1]union9;
        union9 = union()
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> sort()
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    for x in [(2, value(99)), (2, value(50)), (2, value(99))] { send0.send(x).unwrap(); }
    for x in [(2, value(50)), (1, value(50)), (2, value(49))] { send8.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, value(99))] { send0.send(x).unwrap(); }
    for x in [(2, value(99)), (1, value(50)), (2, value(49)), (1, value(50))] { send8.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, value(50)), (1, value(50)), (0, value(49))] { send0.send(x).unwrap(); }
    for x in [(1, value(99)), (1, value(50)), (2, value(49))] { send8.try_send(x).unwrap(); }
    flow.run_tick_sync();
}
