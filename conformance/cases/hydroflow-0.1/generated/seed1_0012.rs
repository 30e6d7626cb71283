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
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let (send9, input9) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> keyed_fold::<'static>(|| value(1u32), |a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> fold::<'static>((0u32, value(1u32)), |a: Item, x: Item| (a.0.clone().max(x.0), value((of_value(&a.1) + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input2) -> [pos]difference4;
        source_stream(input3) -> [neg]difference4;
        difference4 = difference::<'tick, 'tick>() -> [0]merge6;
        merge6 = merge() -> tee();
        merge6
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> [1]merge6;
        merge6 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input9) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(1, value(98)), (2, value(98)), (1, value(1)), (2, value(98)), (1, value(98)), (1, value(98))] { send0.send(x).unwrap(); }
    for x in [(0, value(1)), (1, value(1)), (0, value(1)), (2, value(1)), (1, value(98))] { send2.send(x).unwrap(); }
    for x in [(0, value(1)), (0, value(1)), (2, value(1)), (0, value(99))] { send3.send(x).unwrap(); }
    for x in [(1, value(98)), (0, value(99)), (2, value(99)), (2, value(1))] { send9.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, value(98)), (2, value(99)), (2, value(99)), (0, value(1)), (2, value(99))] { send0.send(x).unwrap(); }
    for x in [(1, value(98)), (2, value(99)), (2, value(98)), (1, value(1))] { send2.send(x).unwrap(); }
    for x in [(0, value(99)), (0, value(98)), (0, value(99))] { send3.send(x).unwrap(); }
    for x in [(2, value(98)), (2, value(98)), (0, value(98)), (0, value(1))] { send9.send(x).unwrap(); }
    flow.run_tick();
}
