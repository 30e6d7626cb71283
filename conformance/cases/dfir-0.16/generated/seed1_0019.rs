use dfir_rs::lattices::Max;
type Value = i64;
fn value(n: u32) -> Value {
    if n < 50 { i64::MIN + n as i64 } else { i64::MAX - (99 - n) as i64 }
}
fn of_value(x: &Value) -> u32 {
    if *x < 50 { (*x - i64::MIN) as u32 } else { 99 - (i64::MAX - *x) as u32 }
}
type Item = (u32, Value);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee13 = source_stream(input0) -> tee();
        tee13 -> map(|x: Item| Max::new(of_value(&x.1))) -> lattice_reduce()
            -> map(|m: Max<u32>| (0u32, value(m.into_reveal()))) -> map(|x: Item| async move { x })
            -> resolve_futures_blocking() -> unique::<'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee13 -> unique::<'static>() -> [0]zip8;
        source_stream(input4) -> [1]zip8;
        zip8 = zip::<'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, value((of_value(&a.1) * 5 + of_value(&b.1)) % 100)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee13
            -> map(|x: Item| dfir_rs::futures::StreamExt::then(dfir_rs::futures::stream::iter([x.clone(), x]), |x: Item| async move { x }))
            -> flatten_stream_blocking()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, value(1)), (0, value(1))] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(50)), (1, value(0)), (1, value(0))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(0)), (1, value(99)), (1, value(0))] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(49)), (1, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(50)), (2, value(1))] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(50)), (1, value(49))] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, value(99)), (0, value(99)), (0, value(99)), (0, value(99))] { send0.try_send(x).unwrap(); }
    for x in [(1, value(1)), (1, value(50)), (0, value(49))] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, value(1)), (2, value(1))] { send0.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, value(50))] { send0.try_send(x).unwrap(); }
    for x in [(0, value(49)), (1, value(99)), (1, value(49))] { send4.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, value(50)), (1, value(0)), (0, value(50))] { send4.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
