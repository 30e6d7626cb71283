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
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        tee14 -> [1]union1;
        union1 = union() -> tee();
        tee14 = union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14
            -> reduce_keyed(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> assert(|x: &Item| of_value(&x.1) < 100) -> [0]union9;
        union9 = union() -> tee();
        union9
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> defer_tick() -> [1]union9;
        union9 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(2, value(99)), (2, value(50)), (2, value(99))] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, value(99))] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, value(50)), (1, value(50)), (0, value(49))] { send0.send(x).unwrap(); }
    flow.run_tick();
}
