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
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee12 = source_stream(input0) -> tee();
        tee12 -> [0]merge1;
        merge1 = merge() -> tee();
        tee14 = merge1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee14 -> unique() -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> [1]cross_join6;
        tee12 -> [0]cross_join6;
        cross_join6 = cross_join::<'static, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> fold((0u32, value(1u32)), |a: Item, x: Item| (a.0.clone().max(x.0), value((of_value(&a.1) + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee14
            -> keyed_reduce::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, value(1u32)))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(0, value(50)), (0, value(1)), (1, value(1)), (0, value(1))] { send0.send(x).unwrap(); }
    for x in [(1, value(0)), (1, value(0))] { send5.send(x).unwrap(); }
    drop(send5);
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
    for x in [(0, value(99)), (0, value(0)), (1, value(98)), (1, value(50)), (0, value(99))] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_tick();
}
