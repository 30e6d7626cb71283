type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input4 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input4);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 1)]) -> [0]join_multiset2;
        source_stream(input1) -> [1]join_multiset2;
        join_multiset2 = join_multiset::<'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> next_stratum::<'static>() -> next_stratum::<'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input4) -> defer_tick()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 1)] { send1.send(x).unwrap(); }
    for x in [(0, 0), (0, 0)] { send4.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 2), (0, 1)] { send1.send(x).unwrap(); }
    for x in [(1, 4), (1, 1)] { send4.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 2), (1, 2)] { send1.send(x).unwrap(); }
    for x in [(0, 1), (0, 1), (0, 1)] { send4.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 1), (0, 1), (0, 1)] { send1.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
