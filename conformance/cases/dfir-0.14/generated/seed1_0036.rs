use dfir_rs::lattices::Max;
type Value = Vec<u32>;
fn value(n: u32) -> Value {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
fn of_value(x: &Value) -> u32 {
    if x.len() == 0 { 0 } else { x[0] * 3 + x.len() as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee14 = source_stream(input0) -> tee();
        tee14
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input3) -> [0]join_fused_rhs5;
        source_stream(input4) -> [1]join_fused_rhs5;
        join_fused_rhs5 = join_fused_rhs::<'static, 'static>(Reduce(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100)))
            -> map(|(k, (a, b)): (u32, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter([(0, value(1)), (0, value(1))]) -> map(|x: Item| Max::new(of_value(&x.1)))
            -> lattice_reduce::<'tick>() -> map(|m: Max<u32>| (0u32, value(m.into_reveal())))
            -> reduce_keyed::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        source_json::<Vec<(u32, u32)>>("items8.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (k, value(v))))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, value(0))] { send0.send(x).unwrap(); }
    for x in [(1, value(1))] { send3.send(x).unwrap(); }
    for x in [(2, value(0)), (2, value(0))] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, value(0))] { send0.send(x).unwrap(); }
    for x in [(2, value(2)), (1, value(2)), (2, value(2))] { send4.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(1, value(3)), (0, value(0))] { send4.send(x).unwrap(); }
    flow.run_tick();
}
