type Value = i64;
fn value(n: u32) -> Value {
    (n as i64 - 50) * 4294967296
}
fn of_value(x: &Value) -> u32 {
    (*x / 4294967296 + 50) as u32
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]zip2;
        source_stream(input1) -> [1]zip2;
        zip2 = zip::<'tick, 'static>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input3) -> [input]cross_singleton6;
        source_stream(input4) -> [single]cross_singleton6;
        cross_singleton6 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input6) -> [0]join10;
        source_stream(input7) -> [1]join10;
        join10 = join::<'static, 'tick>()
            -> map(|(k, (a, b)): (u32, (Value, Value))| (k, value((of_value(&a) * 5 + of_value(&b)) % 100)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, value(98)), (0, value(1)), (1, value(50)), (0, value(1))] { send0.send(x).unwrap(); }
    for x in [(0, value(98)), (0, value(50))] { send3.send(x).unwrap(); }
    for x in [(0, value(50)), (1, value(98)), (0, value(1))] { send6.send(x).unwrap(); }
    drop(send6);
    for x in [(0, value(1)), (1, value(1)), (0, value(1))] { send7.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, value(50)), (0, value(1)), (0, value(1))] { send7.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, value(1)), (0, value(1)), (1, value(50)), (0, value(1))] { send7.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, value(50)), (0, value(1)), (0, value(50))] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(1, value(50))] { send1.send(x).unwrap(); }
    drop(send1);
    for x in [(1, value(98)), (1, value(50)), (1, value(1)), (1, value(1))] { send3.send(x).unwrap(); }
    drop(send3);
    for x in [(0, value(1)), (0, value(1)), (0, value(98)), (0, value(1))] { send4.send(x).unwrap(); }
    drop(send4);
    for x in [(1, value(50))] { send7.send(x).unwrap(); }
    drop(send7);
    flow.run_tick();
}
