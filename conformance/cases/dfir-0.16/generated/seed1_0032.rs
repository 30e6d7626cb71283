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
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(key(0), value(0))])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee7 = source_json::<Vec<(u32, u32)>>("items1.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (key(k), value(v))))
            -> tee();
        tee7
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> [pos]difference5;
        tee7
            -> reduce_keyed(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee7 -> [neg]difference5;
        difference5 = difference::<'static, 'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick_sync();
    flow.run_tick_sync();
}
