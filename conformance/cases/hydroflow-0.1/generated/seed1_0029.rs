use hydroflow::lattices::set_union::SetUnionHashSet;
type Value = i64;
fn value(n: u32) -> Value {
    (n as i64 - 50) * 4294967296
}
fn of_value(x: &Value) -> u32 {
    (*x / 4294967296 + 50) as u32
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee7 = source_stream(input0) -> sort() -> tee();
        tee7 -> tee()
            -> keyed_reduce::<'static>(|a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee7 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([of_value(&x.1) % 8]))
            -> lattice_merge::<'tick, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, value(s.0.len() as u32)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, value(1)), (0, value(1))] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
