#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shape { Dot, Line(u32), Area { w: u32, h: u32 } }
type Key = Shape;
fn key(n: u32) -> Key {
    match n { 0 => Shape::Dot, 1 | 2 => Shape::Line(n), _ => Shape::Area { w: n / 10, h: n % 10 } }
}
type Value = u8;
fn value(n: u32) -> Value {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - u8::MIN) as u32 } else { 99 - (u8::MAX - *x) as u32 }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<()>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge2;
        source_stream(input1) -> [1]merge2;
        merge2 = merge() -> tee();
        merge2
            -> reduce::<'static>(|a: Item, x: Item| (a.0.clone().max(x.0), value((of_value(&a.1) + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        merge2 -> batch(3, input4)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input5) -> persist::<'static>()
            -> reduce::<'static>(|a: Item, x: Item| (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter([(key(2), value(49)), (key(2), value(49))]) -> persist::<'static>()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(1), value(1)), (key(1), value(1))] { send0.send(x).unwrap(); }
    for x in [(key(2), value(0))] { send1.send(x).unwrap(); }
    for x in [(key(0), value(99)), (key(0), value(99))] { send5.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(key(0), value(99)), (key(0), value(49)), (key(2), value(0))] { send0.send(x).unwrap(); }
    send4.send(()).unwrap();
    for x in [(key(0), value(49)), (key(0), value(99))] { send5.send(x).unwrap(); }
    flow.run_tick();
}
