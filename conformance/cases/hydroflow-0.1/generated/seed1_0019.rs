use hydroflow::lattices::Max;
type Value = i64;
fn value(n: u32) -> Value {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i64::MIN) as u32 } else { 99 - (i64::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> tee();
        source_stream(input1) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 -> sort_by(|x: &Item| &x.0)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee9 -> next_stratum()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_json::<Vec<(u32, u32)>>("items4.json")
            -> flat_map(|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| (k, value(v))))
            -> map(|x: Item| Max::new(of_value(&x.1))) -> lattice_batch::<Max<u32>>(input5)
            -> map(|m: Max<u32>| (0u32, value(m.0)))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, value(99)), (2, value(99))] { send1.send(x).unwrap(); }
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    flow.run_available();
    println!("--");
    flow.run_tick();
    for x in [(2, value(50)), (1, value(0)), (1, value(0))] { send0.send(x).unwrap(); }
    for x in [(0, value(49)), (0, value(49))] { send1.send(x).unwrap(); }
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    flow.run_tick();
    for x in [(2, value(49)), (1, value(50))] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, value(50)), (1, value(49))] { send0.send(x).unwrap(); }
    for x in [(1, value(1)), (2, value(1)), (1, value(0))] { send1.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, value(99)), (0, value(99)), (0, value(99)), (0, value(99))] { send0.send(x).unwrap(); }
    for x in [(1, value(50)), (2, value(99))] { send1.send(x).unwrap(); }
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    flow.run_tick();
    for x in [(2, value(1)), (2, value(1))] { send0.send(x).unwrap(); }
    for x in [(2, value(50)), (2, value(1)), (2, value(1))] { send1.send(x).unwrap(); }
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    send5.send(()).unwrap();
    flow.run_available();
    println!("--");
    for x in [(2, value(50))] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
