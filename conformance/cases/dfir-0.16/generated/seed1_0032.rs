#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Seat { row: i32, left: bool }
type Key = Seat;
fn key(n: u32) -> Key {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
type Value = Seat;
fn value(n: u32) -> Value {
    Seat { row: n as i32 / 2 - 25, left: n % 2 == 1 }
}
fn of_value(x: &Value) -> u32 {
    (x.row + 25) as u32 * 2 + if x.left { 1 } else { 0 }
}
type Item = (Key, Value);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee6 = source_stream(input0) -> tee();
        tee6 -> map(|x: Item| std::future::ready(x)) -> resolve_futures()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee6 -> map(|x: Item| std::future::ready(x)) -> resolve_futures()
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(key(98), value(50)), (key(98), value(50))] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(98), value(50)), (key(98), value(50))] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(50), value(0))] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(50), value(49))] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(50), value(0)), (key(50), value(98)), (key(98), value(50))] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(98), value(50)), (key(98), value(50))] { send0.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(key(50), value(50)), (key(98), value(99)), (key(50), value(0))] { send0.send(x).unwrap(); }
    flow.run_tick().await;
}
