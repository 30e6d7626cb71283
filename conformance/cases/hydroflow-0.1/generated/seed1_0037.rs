#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shape { Dot, Line(u32), Area { w: u32, h: u32 } }
type Key = Shape;
fn key(n: u32) -> Key {
    match n { 0 => Shape::Dot, 1 | 2 => Shape::Line(n), _ => Shape::Area { w: n / 10, h: n % 10 } }
}
fn of_key(x: &Key) -> u32 {
    match x { Shape::Dot => 0, Shape::Line(n) => *n, Shape::Area { w, h } => *w * 10 + *h }
}
type Value = Vec<u32>;
fn value(n: u32) -> Value {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
fn of_value(x: &Value) -> u32 {
    if x.len() == 0 { 0 } else { x[0] * 3 + x.len() as u32 }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let (send9, input9) = hydroflow::util::unbounded_channel::<Item>();
    let (send12, input12) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge2;
        merge2 = merge() -> sort::<'tick>() -> tee();
        merge2 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> unique::<'tick>()
            -> next_tick() -> [1]merge2;
        merge2 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input7) -> sort() -> [pos]anti_join13;
        source_stream(input9) -> sort()
            -> map(|(k, v): Item| (key(of_value(&v)), value(of_key(&k))))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input12) -> map(|(k, _): Item| k) -> [neg]anti_join13;
        anti_join13 = anti_join()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(0), value(99))] { send9.send(x).unwrap(); }
    for x in [(key(0), value(99)), (key(2), value(99))] { send12.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(2), value(1)), (key(1), value(1))] { send0.send(x).unwrap(); }
    for x in [(key(0), value(50)), (key(0), value(49)), (key(0), value(50))] { send7.send(x).unwrap(); }
    for x in [(key(0), value(1))] { send9.send(x).unwrap(); }
    for x in [(key(2), value(49)), (key(1), value(0)), (key(1), value(1)), (key(1), value(1))] { send12.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(2), value(1)), (key(1), value(99)), (key(2), value(50))] { send0.send(x).unwrap(); }
    for x in [(key(2), value(49))] { send7.send(x).unwrap(); }
    for x in [(key(0), value(99)), (key(2), value(1))] { send12.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(key(0), value(99)), (key(0), value(99))] { send0.send(x).unwrap(); }
    for x in [(key(2), value(50)), (key(2), value(50))] { send12.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(2), value(99)), (key(0), value(1)), (key(0), value(50)), (key(0), value(50))] { send0.send(x).unwrap(); }
    for x in [(key(0), value(0)), (key(1), value(99)), (key(2), value(1)), (key(0), value(0))] { send7.send(x).unwrap(); }
    for x in [(key(0), value(50)), (key(0), value(1))] { send9.send(x).unwrap(); }
    for x in [(key(1), value(0)), (key(0), value(1)), (key(0), value(50)), (key(0), value(50))] { send12.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(2), value(49)), (key(1), value(0)), (key(2), value(49))] { send0.send(x).unwrap(); }
    for x in [(key(1), value(49))] { send7.send(x).unwrap(); }
    for x in [(key(0), value(50)), (key(2), value(49)), (key(0), value(50))] { send9.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
