use dfir_rs::lattices::Max;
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
    let (send11, input11) = dfir_rs::util::unbounded_channel::<Item>();
    let (send12, input12) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        union1 = union() -> tee();
        union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> defer_tick()
            -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union1 -> defer_tick()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        union1 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input11) -> map(|x: Item| Max::new(of_value(&x.1)))
            -> [input]lattice_fold_batch10;
        source_stream(input12) -> [signal]lattice_fold_batch10;
        lattice_fold_batch10 = _lattice_fold_batch::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, value(m.into_reveal())))
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, value(98)), (1, value(0)), (1, value(49))] { send0.send(x).unwrap(); }
    for x in [(1, value(99)), (1, value(1)), (1, value(0))] { send11.send(x).unwrap(); }
    for x in [(0, value(0)), (0, value(98))] { send12.send(x).unwrap(); }
    drop(send12);
    flow.run_available();
    println!("--");
    for x in [(1, value(49)), (1, value(0)), (0, value(98))] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(0, value(99))] { send11.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
