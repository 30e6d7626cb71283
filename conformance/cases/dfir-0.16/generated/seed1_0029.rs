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
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]cross_join2;
        source_stream(input2) -> [1]cross_join2;
        cross_join2 = cross_join()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input4) -> [pos]difference6;
        source_iter([(1, value(1)), (1, value(1))]) -> [neg]difference6;
        difference6 = difference::<'static, 'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, value(98)), (0, value(1)), (1, value(50)), (0, value(1))] { send0.send(x).unwrap(); }
    for x in [(0, value(50)), (0, value(98)), (1, value(50))] { send2.send(x).unwrap(); }
    for x in [(0, value(50)), (0, value(1)), (0, value(50))] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    flow.run_available_sync();
    println!("--");
    for x in [(0, value(50)), (0, value(1)), (0, value(50))] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(1, value(98)), (1, value(1)), (0, value(98)), (1, value(1))] { send2.send(x).unwrap(); }
    drop(send2);
    for x in [(0, value(1)), (0, value(98)), (0, value(1))] { send4.send(x).unwrap(); }
    drop(send4);
    flow.run_tick_sync();
}
