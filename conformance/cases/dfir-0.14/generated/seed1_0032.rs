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

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(key(0), value(0))]) -> [0]join_fused_lhs2;
        source_stream(input1) -> [1]join_fused_lhs2;
        join_fused_lhs2 = join_fused_lhs::<'static>(Fold(|| value(1u32), |a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100)))
            -> map(|(k, (a, b)): (Key, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> reduce_keyed::<'tick>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input3)
            -> scan::<'tick>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += of_value(&v); (*sum < 12).then_some((k, value(*sum % 100))) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(key(0), value(0)), (key(0), value(49)), (key(2), value(50))])
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(key(0), value(0)), (key(2), value(50))] { send1.send(x).unwrap(); }
    for x in [(key(0), value(0)), (key(0), value(49)), (key(0), value(0))] { send3.send(x).unwrap(); }
    drop(send3);
    flow.run_tick();
    for x in [(key(0), value(49)), (key(0), value(98))] { send1.send(x).unwrap(); }
    drop(send1);
    flow.run_tick();
}
