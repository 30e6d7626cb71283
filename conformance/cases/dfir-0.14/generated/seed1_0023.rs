use dfir_rs::compiled::pull::HalfMultisetJoinState;
use dfir_rs::util::PersistenceKeyed::{self, Delete, Persist};
type Key = i64;
fn key(n: u32) -> Key {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
type Value = u64;
fn value(n: u32) -> Value {
    if n < 50 { u64::MIN + n as u64 } else { u64::MAX - (99 - n) as u64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - u64::MIN) as u32 } else { 99 - (u64::MAX - *x) as u32 }
}
type Item = (Key, Value);

#[dfir_rs::main]
async fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let gathered1: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = dfir_rs::dfir_syntax! {
            source_file("lines1.txt")
                -> for_each(|line: String| keeper.borrow_mut().push(line));
        };
        while came.borrow().len() < 3 { reader.run_tick(); dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (key(k.parse::<u32>().unwrap()), value(v.parse::<u32>().unwrap())) }).collect()
    };
    let gathered2: Vec<Item> = {
        let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));
        let keeper = came.clone();
        let mut reader = dfir_rs::dfir_syntax! {
            source_file("lines2.txt")
                -> for_each(|line: String| keeper.borrow_mut().push(line));
        };
        while came.borrow().len() < 4 { reader.run_tick(); dfir_rs::tokio::time::sleep(std::time::Duration::from_millis(1)).await; }
        reader.run_tick();
        let came = came.take();
        came.iter().map(|line: &String| { let (k, v) = line.split_once(' ').unwrap(); (key(k.parse::<u32>().unwrap()), value(v.parse::<u32>().unwrap())) }).collect()
    };
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter(gathered1) -> [0]cross_join3;
        source_iter(gathered2) -> [1]cross_join3;
        cross_join3 = cross_join::<'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> reduce_keyed::<'tick>(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_json::<Vec<(u32, u32)>>("items4.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (key(k), value(v))))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(key(99), value(49))])
            -> map(|(k, v): Item| if of_value(&v) == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) })
            -> fold_keyed::<'mutable>(|| value(1u32), |a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(1), value(50))] { send0.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    for x in [(key(99), value(50)), (key(50), value(49)), (key(99), value(1))] { send0.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
}
