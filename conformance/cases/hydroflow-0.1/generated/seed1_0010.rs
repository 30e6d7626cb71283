#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shape { Dot, Line(u32), Area { w: u32, h: u32 } }
type Key = Shape;
fn key(n: u32) -> Key {
    match n { 0 => Shape::Dot, 1 | 2 => Shape::Line(n), _ => Shape::Area { w: n / 10, h: n % 10 } }
}
type Value = i64;
fn value(n: u32) -> Value {
    (n as i64 - 50) * 4294967296
}
fn of_value(x: &Value) -> u32 {
    (*x / 4294967296 + 50) as u32
}
type Item = (Key, Value);

fn main() {
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee6 = source_iter([(key(0), value(49)), (key(0), value(0)), (key(0), value(0))]) -> tee();
        tee6
            -> keyed_reduce::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee6
            -> keyed_reduce::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee6 -> for_each(|x: Item| relay3.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input4)
            -> keyed_reduce::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    second.run_tick();
    flow.run_tick();
    for x in [(key(0), value(0))] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(0), value(49)), (key(98), value(0))] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
