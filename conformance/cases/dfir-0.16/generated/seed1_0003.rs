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
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        tee17 -> [1]union1;
        union1 = union() -> tee();
        tee16 = union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee17 = tee16 -> unique::<'static>() -> defer_tick() -> tee();
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee17 -> defer_tick() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee16 -> map(|x: Item| vec![x.clone(); of_value(&x.1) as usize % 3]) -> flatten()
            -> defer_tick() -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        reduce_no_replay13 = source_iter([(1, value(0)), (1, value(49))])
            -> reduce_no_replay::<'static>(|a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)));
        source_iter([(0, value(1)), (1, value(98)), (0, value(0))]) -> sort()
            -> map(|x: Item| { let total: Option<Item> = #reduce_no_replay13.clone(); (x.0.clone(), total.unwrap_or(x).1) })
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, value(98)), (1, value(0)), (1, value(49))] { send0.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, value(49)), (1, value(0)), (0, value(98))] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_available_sync();
    println!("--");
}
