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
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        fold2 = source_stream(input0)
            -> fold(|| (key(0u32), value(1u32)), |a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)));
        tee12 = source_stream(input1) -> tee();
        tee12
            -> map(|(k, v): Item| { let total: Item = #fold2.clone(); (k, value((of_value(&v) + of_value(&total.1)) % 100)) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        loop {
            union5 = union() -> tee();
            union5
                -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
                -> next_iteration() -> [1]union5;
            identity8 = union5 -> identity();
            tee12 -> batch() -> [0]union5;
        };
        tee16 -> [input]cross_singleton10;
        tee16 -> [single]cross_singleton10;
        cross_singleton10 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee16 = identity8 -> all_iterations() -> sort() -> tee();
    };
    for x in [(key(1), value(50))] { send0.send(x).unwrap(); }
    for x in [(key(1), value(1)), (key(1), value(50))] { send1.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
    for x in [(key(99), value(50)), (key(50), value(49)), (key(99), value(1))] { send0.send(x).unwrap(); }
    for x in [(key(1), value(50)), (key(50), value(1)), (key(99), value(50))] { send1.send(x).unwrap(); }
    flow.run_available_async().await;
    println!("--");
}
