type Key = u8;
fn key(n: u32) -> Key {
    if n < 50 { u8::MIN + n as u8 } else { u8::MAX - (99 - n) as u8 }
}
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shape { Dot, Line(u32), Area { w: u32, h: u32 } }
type Value = Shape;
fn value(n: u32) -> Value {
    match n { 0 => Shape::Dot, 1 | 2 => Shape::Line(n), _ => Shape::Area { w: n / 10, h: n % 10 } }
}
fn of_value(x: &Value) -> u32 {
    match x { Shape::Dot => 0, Shape::Line(n) => *n, Shape::Area { w, h } => *w * 10 + *h }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> identity() -> [0]cross_join5;
        source_stream(input1) -> null();
        source_stream(input4) -> [1]cross_join5;
        cross_join5 = cross_join::<'static, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(key(1), value(0)), (key(1), value(0)), (key(1), value(0)), (key(1), value(0))] { send0.send(x).unwrap(); }
    for x in [(key(1), value(0)), (key(1), value(1)), (key(1), value(1)), (key(1), value(1))] { send4.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
