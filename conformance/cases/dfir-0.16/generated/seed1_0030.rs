type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        fold3 = source_stream(input0)
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        tee11 = source_stream(input2) -> tee();
        tee11 -> sort()
            -> map(|(k, v): Item| { let total: Item = #fold3; (k, (v + total.1) % 100) })
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input6)
            -> map(|(k, v): Item| { let total: Item = #fold7; (k, (v + total.1) % 100) })
            -> map(|x: Item| async move { x }) -> resolve_futures_blocking()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        fold7 = tee11
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
    };
    for x in [(0, 2), (0, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (1, 1), (2, 1), (2, 2)] { send2.send(x).unwrap(); }
    for x in [(2, 1), (2, 2)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 2), (1, 2), (1, 0), (0, 0), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send2.send(x).unwrap(); }
    for x in [(1, 1), (0, 2), (0, 2)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 0), (2, 0), (2, 2), (2, 2), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (2, 2), (1, 1), (2, 1), (2, 2)] { send2.send(x).unwrap(); }
    for x in [(2, 1), (2, 1), (1, 2), (0, 0), (1, 0), (2, 1)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 2), (0, 2), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 0), (2, 2), (0, 0)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 0), (0, 0), (0, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (2, 2), (1, 1)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 2), (1, 0), (1, 0)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 2), (1, 2), (1, 0), (1, 1), (0, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send2.send(x).unwrap(); }
    for x in [(0, 2)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (0, 0), (2, 2)] { send2.send(x).unwrap(); }
    for x in [(2, 1), (2, 1), (1, 1), (2, 0), (1, 2), (1, 2)] { send6.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
