type Value = Vec<u32>;
fn value(n: u32) -> Value {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
fn of_value(x: &Value) -> u32 {
    if x.len() == 0 { 0 } else { x[0] * 3 + x.len() as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge1;
        merge1 = merge() -> tee();
        tee12 = merge1 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> tee();
        tee12 -> next_tick() -> [0]merge5;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        merge5 = merge() -> [1]merge1;
        tee12
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> [1]merge5;
        tee12 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee12 -> flat_map(|x: Item| [x.clone(), x])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_iter((0..32u32).map(|i| (i % 89, value(i % 7))))
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + x.0 * 100 + of_value(&x.1)) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} d {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(0, value(49)), (1, value(49))] { send0.send(x).unwrap(); }
    flow.run_tick();
}
