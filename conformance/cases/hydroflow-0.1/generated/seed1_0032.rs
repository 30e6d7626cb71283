#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Seat { row: i32, left: bool }
type Key = Seat;
fn key(n: u32) -> Key {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
fn of_key(x: &Key) -> u32 {
    (x.row + 25) as u32 * 2 + if x.left { 1 } else { 0 }
}
type Value = Seat;
fn value(n: u32) -> Value {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
fn of_value(x: &Value) -> u32 {
    (x.row + 25) as u32 * 2 + if x.left { 1 } else { 0 }
}
type Item = (Key, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge1;
        tee13 -> [1]merge1;
        merge1 = merge() -> tee();
        tee13 = merge1 -> map(|(k, v): Item| (key((of_key(&k) + 1) % 3), v)) -> unique::<'static>()
            -> tee();
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14 = tee13 -> sort() -> tee();
        tee14 -> enumerate() -> map(|(i, x): (usize, Item)| (x.0, value(i as u32 % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input7)
            -> keyed_reduce::<'tick>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        tee14
            -> fold::<'tick>((key(0u32), value(1u32)), |a: Item, x: Item| (a.0.clone().max(x.0), value((of_value(&a.1) + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(1), value(99)), (key(0), value(98)), (key(1), value(98))] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(key(2), value(0)), (key(2), value(0)), (key(0), value(99))] { send7.send(x).unwrap(); }
    flow.run_tick();
    flow.run_available();
    println!("--");
    for x in [(key(0), value(0)), (key(2), value(0))] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(key(2), value(98)), (key(2), value(98))] { send7.send(x).unwrap(); }
    drop(send7);
    flow.run_tick();
}
