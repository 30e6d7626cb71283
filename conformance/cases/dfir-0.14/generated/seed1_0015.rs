type Item = (u32, u32);

fn main() {
    let (send3, input3) = dfir_rs::tokio::sync::mpsc::channel::<Item>(2);
    let input3 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input3);
    let (send7, input7) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input7 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input7);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 1)]) -> identity() -> [0]join_multiset3;
        source_stream(input3) -> [1]join_multiset3;
        join_multiset3 = join_multiset::<'static, 'tick>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input7)
            -> scan::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4)] { send3.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 1), (0, 1)] { send3.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 1), (0, 1)] { send3.try_send(x).unwrap(); }
    for x in [(2, 1), (2, 4)] { send7.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 1), (0, 3)] { send3.try_send(x).unwrap(); }
    for x in [(1, 0), (1, 1), (1, 1)] { send7.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 0), (2, 0)] { send3.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 2)] { send7.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 1), (0, 4)] { send3.try_send(x).unwrap(); }
    for x in [(1, 3), (2, 1)] { send7.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
