type Key = i64;
fn key(n: u32) -> Key {
    (n as i64 - 50) * 4294967296
}
fn of_key(x: &Key) -> u32 {
    (*x / 4294967296 + 50) as u32
}
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shape { Dot, Line(u32), Area { w: u32, h: u32 } }
type Value = Shape;
fn value(n: u32) -> Value {
    match n { 0 => Shape::Dot, 1 | 2 => Shape::Line(n), _ => Shape::Area { w: n / 10, h: n % 10 } }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> [neg]difference4;
        source_stream(input2) -> [neg]difference3;
        tee5 -> [pos]difference3;
        difference3 = difference() -> [pos]difference4;
        difference4 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(key(0), value(0))] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(1), value(0))] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(1), value(0)), (key(0), value(99)), (key(0), value(99))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(0), value(98)), (key(0), value(98)), (key(1), value(50))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(0), value(98)), (key(0), value(99)), (key(0), value(98))] { send0.send(x).unwrap(); }
    for x in [(key(1), value(0)), (key(0), value(49)), (key(1), value(50)), (key(0), value(49))] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(0), value(49))] { send0.send(x).unwrap(); }
    for x in [(key(1), value(0)), (key(1), value(50))] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(1), value(98)), (key(1), value(50)), (key(0), value(49))] { send0.send(x).unwrap(); }
    for x in [(key(0), value(49)), (key(0), value(99)), (key(0), value(98))] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(0), value(49))] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(key(1), value(49)), (key(0), value(98)), (key(1), value(50)), (key(1), value(50))] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
