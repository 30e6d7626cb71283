type Value = i32;
fn value(n: u32) -> Value {
    if n < 50 { i32::MIN + n as i32 } else { i32::MAX - (99 - n) as i32 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i32::MIN) as u32 } else { 99 - (i32::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let (send12, input12) = dfir_rs::util::unbounded_channel::<Item>();
    let (send13, input13) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        union1 = union() -> tee();
        union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> defer_tick()
            -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        reduce9 = source_stream(input6)
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)));
        source_stream(input7) -> sort()
            -> map(|x: Item| { let total: Option<Item> = #reduce9.clone(); (x.0.clone(), total.unwrap_or(x).1) })
            -> [0]cross_join_multiset12;
        source_stream(input10) -> [1]cross_join_multiset12;
        cross_join_multiset12 = cross_join_multiset::<'static, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input12) -> [pos]difference16;
        source_stream(input13) -> [neg]difference16;
        difference16 = difference::<'tick, 'static>()
            -> map(|(k, v): Item| ((k.clone(), v.clone()), (of_value(&v), value(k)))) -> unzip();
        difference16[0] -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        difference16[1] -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, value(98)), (1, value(0)), (1, value(49))] { send0.send(x).unwrap(); }
    for x in [(0, value(98)), (0, value(1))] { send6.send(x).unwrap(); }
    for x in [(0, value(1)), (1, value(0)), (0, value(0))] { send7.send(x).unwrap(); }
    for x in [(0, value(1))] { send10.send(x).unwrap(); }
    for x in [(1, value(98)), (0, value(98)), (1, value(0))] { send12.send(x).unwrap(); }
    for x in [(0, value(98))] { send13.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, value(49)), (1, value(0)), (0, value(98))] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(0, value(99))] { send6.send(x).unwrap(); }
    for x in [(0, value(98))] { send7.send(x).unwrap(); }
    drop(send7);
    for x in [(1, value(99))] { send10.send(x).unwrap(); }
    drop(send10);
    for x in [(0, value(1))] { send12.send(x).unwrap(); }
    drop(send12);
    for x in [(0, value(99)), (0, value(49))] { send13.send(x).unwrap(); }
    drop(send13);
    flow.run_available();
    println!("--");
}
