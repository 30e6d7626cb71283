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
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> next_tick()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input1) -> null();
        tee8 = repeat_iter([(0, value(1)), (1, value(0))]) -> tee();
        tee8
            -> reduce(|a: Item, x: Item| (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee8 -> next_tick()
            -> reduce::<'static>(|a: Item, x: Item| (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, value(98)), (1, value(0)), (1, value(49))] { send0.send(x).unwrap(); }
    for x in [(0, value(99)), (0, value(49)), (1, value(49)), (0, value(49))] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, value(49)), (1, value(0)), (0, value(98))] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, value(49)), (1, value(0)), (1, value(49))] { send0.send(x).unwrap(); }
    for x in [(1, value(1)), (1, value(0)), (1, value(98))] { send1.send(x).unwrap(); }
    flow.run_tick();
}
