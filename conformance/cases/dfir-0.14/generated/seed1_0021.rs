use dfir_rs::compiled::pull::HalfMultisetJoinState;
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
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5 -> [0]join1;
        tee5 -> [1]join1;
        join1 = join::<'static, 'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input4) -> map(|(k, v): Item| (k, value(2 - of_value(&v))))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(1), value(98)), (key(1), value(0)), (key(1), value(98))] { send0.send(x).unwrap(); }
    for x in [(key(0), value(98))] { send4.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(0), value(49)), (key(2), value(0))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(0), value(1))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
