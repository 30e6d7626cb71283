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
        source_stream(input0) -> [0]merge1;
        tee15 -> [1]merge1;
        merge1 = merge() -> tee();
        tee14 = merge1
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> tee();
        tee15 = tee14 -> next_tick() -> tee();
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee14
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> tee() -> map(|(k, v): Item| (of_value(&v), value(k)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee15 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> [0]merge7;
        merge7 = merge() -> tee();
        merge7
            -> filter_map(|(k, v): Item| (of_value(&v) > 0).then_some((k, value(of_value(&v) / 2))))
            -> next_tick() -> [1]merge7;
        merge7 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, value(2)), (2, value(2)), (1, value(0)), (0, value(0))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(2, value(2)), (0, value(1)), (2, value(0)), (0, value(2))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, value(1)), (0, value(2)), (0, value(1)), (1, value(2)), (0, value(1))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, value(1))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
