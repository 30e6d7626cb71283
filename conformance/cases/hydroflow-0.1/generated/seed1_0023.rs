type Value = i32;
fn value(n: u32) -> Value {
    if n < 50 { i32::MIN + n as i32 } else { i32::MAX - (99 - n) as i32 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i32::MIN) as u32 } else { 99 - (i32::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send10, input10) = hydroflow::util::unbounded_channel::<Item>();
    let (send12, input12) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee13 = source_stream(input0) -> tee();
        tee13
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> [0]merge4;
        tee13 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee13 -> null();
        merge4 = merge() -> tee();
        merge4 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> [1]merge4;
        merge4 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input10)
            -> keyed_reduce::<'tick>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> [0]cross_join11;
        source_stream(input12) -> [1]cross_join11;
        cross_join11 = cross_join::<'tick, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, value(49)), (2, value(99)), (1, value(49))] { send10.send(x).unwrap(); }
    for x in [(0, value(50)), (2, value(49)), (0, value(50))] { send12.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, value(99)), (1, value(49)), (1, value(49)), (1, value(49))] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(1, value(99)), (2, value(49))] { send10.send(x).unwrap(); }
    drop(send10);
    for x in [(1, value(49)), (2, value(50)), (1, value(49))] { send12.send(x).unwrap(); }
    drop(send12);
    flow.run_tick();
}
