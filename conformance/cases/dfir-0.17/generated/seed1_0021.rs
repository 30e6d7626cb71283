#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shape { Dot, Line(u32), Area { w: u32, h: u32 } }
type Key = Shape;
fn key(n: u32) -> Key {
    match n { 0 => Shape::Dot, 1 | 2 => Shape::Line(n), _ => Shape::Area { w: n / 10, h: n % 10 } }
}
fn of_key(x: &Key) -> u32 {
    match x { Shape::Dot => 0, Shape::Line(n) => *n, Shape::Area { w, h } => *w * 10 + *h }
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
    let mut flow = dfir_rs::dfir_syntax! {
        tee7 = source_stream(input0) -> filter(|x: &Item| of_key(&x.0) < of_value(&x.1)) -> tee();
        handoff3 = tee7 -> handoff();
        iter_ref(#handoff3) -> map(|x: &Item| (*x).clone())
            -> map(|(k, v): Item| (k, value(2 - of_value(&v))))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        loop {
            tee7 -> batch_eager()
                -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        };
        handoff3 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(1), value(98)), (key(1), value(0)), (key(1), value(98))] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(key(0), value(49)), (key(2), value(0))] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(key(0), value(1))] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
