use hydroflow::lattices::set_union::SetUnionHashSet;
type Value = String;
fn value(n: u32) -> Value {
    match n { 0 => "".into(), 1 => "Z \"".into(), 98 => "～".into(), 99 => "😀".into(), _ => format!("n{}", n + 100) }
}
fn of_value(x: &Value) -> u32 {
    match x.as_str() { "" => 0, "Z \"" => 1, "～" => 98, "😀" => 99, s => s[1..].parse::<u32>().unwrap() - 100 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> keyed_fold::<'static>(|| value(1u32), |a: &mut Value, v: Value| *a = value((of_value(&*a) * 3 + of_value(&v)) % 100))
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([of_value(&x.1) % 8]))
            -> lattice_batch::<SetUnionHashSet<u32>>(input3)
            -> map(|s: SetUnionHashSet<u32>| (0u32, value(s.0.len() as u32)))
            -> keyed_fold::<'tick>(|| value(1u32), |a: &mut Value, v: Value| *a = value((of_value(&*a) + of_value(&v)) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_tick();
    for x in [(0, value(98)), (1, value(99))] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_tick();
    for x in [(0, value(99)), (0, value(1)), (0, value(50))] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_tick();
    for x in [(0, value(49))] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_tick();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_tick();
    for x in [(1, value(50)), (1, value(50))] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_tick();
    for x in [(1, value(98)), (2, value(49)), (1, value(99))] { send0.send(x).unwrap(); }
    flow.run_tick();
}
