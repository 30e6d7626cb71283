use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_pipes::pull::Reduce;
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
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let (send10, input10) = dfir_rs::util::unbounded_channel::<Item>();
    let (send13, input13) = dfir_rs::util::unbounded_channel::<Item>();
    let (send14, input14) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]union1;
        union1 = union() -> tee();
        union1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique::<'static>() -> defer_tick()
            -> [1]union1;
        union1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        union1 -> sort() -> [0]cross_join_multiset8;
        source_stream(input7) -> [1]cross_join_multiset8;
        cross_join_multiset8 = cross_join_multiset::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input9) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input10) -> sort()
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.clone().max(x.0), value((of_value(&a.1) * 3 + of_value(&x.1)) % 100)))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        source_stream(input13) -> [0]join_fused16;
        source_stream(input14) -> [1]join_fused16;
        join_fused16 = join_fused::<'tick, 'static>(Fold::new(|| value(1u32), |a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100)), Reduce::new(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100)))
            -> map(|(k, (a, b)): (u32, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    for x in [(1, value(98)), (1, value(0)), (1, value(49))] { send0.send(x).unwrap(); }
    for x in [(0, value(99)), (1, value(99)), (1, value(99))] { send7.send(x).unwrap(); }
    for x in [(1, value(99)), (0, value(1)), (1, value(98))] { send10.send(x).unwrap(); }
    for x in [(0, value(98)), (0, value(99)), (0, value(99))] { send13.send(x).unwrap(); }
    for x in [(1, value(99)), (1, value(0)), (1, value(0)), (1, value(0))] { send14.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, value(49)), (1, value(0)), (0, value(98))] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(1, value(49))] { send7.send(x).unwrap(); }
    drop(send7);
    for x in [(0, value(49))] { send9.send(x).unwrap(); }
    for x in [(0, value(99)), (0, value(98))] { send10.send(x).unwrap(); }
    drop(send10);
    for x in [(0, value(49)), (1, value(98)), (0, value(0))] { send13.send(x).unwrap(); }
    drop(send13);
    for x in [(0, value(98)), (0, value(99))] { send14.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
