type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::tokio::sync::mpsc::channel::<Item>(2);
    let input0 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input0);
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        singleton1 = tee9
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        source_stream(input2)
            -> map(|(k, v): Item| { let held: &Item = #singleton1; (k, (v + held.1) % 100) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee9 -> map(|(k, v): Item| { let held: &Item = #singleton1; (k, (v + held.1) % 100) })
            -> defer_tick() -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        tee9 -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        singleton1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (0, 0)] { send0.try_send(x).unwrap(); }
    for x in [(2, 0), (1, 0)] { send2.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
}
