use hydroflow::lattices::Max;
use hydroflow::lattices::set_union::SetUnionHashSet;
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
    let (send1, input1) = hydroflow::util::unbounded_channel::<()>();
    let (send8, input8) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([of_value(&x.1) % 8]))
            -> lattice_batch::<SetUnionHashSet<u32>>(input1)
            -> map(|s: SetUnionHashSet<u32>| (0u32, value(s.0.len() as u32))) -> [0]merge6;
        initialize() -> map(|(): ()| (1u32, value(1u32)))
            -> map(|x: Item| Max::new(of_value(&x.1))) -> lattice_merge::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, value(m.0)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        merge6 = merge() -> tee();
        merge6
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> next_tick() -> [1]merge6;
        merge6 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input8)
            -> keyed_reduce::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, value(4)), (2, value(3))] { send0.send(x).unwrap(); }
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    for x in [(2, value(1)), (2, value(1))] { send8.send(x).unwrap(); }
    flow.run_tick();
    send1.send(()).unwrap();
    send1.send(()).unwrap();
    for x in [(0, value(0)), (2, value(3))] { send8.send(x).unwrap(); }
    flow.run_tick();
}
