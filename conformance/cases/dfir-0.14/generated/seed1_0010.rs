type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::tokio::sync::mpsc::channel::<Item>(2);
    let input0 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input0);
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        persist2 = source_stream(input0) -> persist::<'static>();
        source_stream(input1) -> map(|(k, _): Item| (k, #persist2.len() as u32 % 100))
            -> defer_tick() -> sort()
            -> scan(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        loop {
            union4 = union() -> tee();
            union4 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_iteration()
                -> [1]union4;
            union4 -> identity()
                -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
            persist2 -> batch() -> [0]union4;
        };
    };
    for x in [(2, 1), (0, 0)] { send0.try_send(x).unwrap(); }
    for x in [(1, 1), (1, 0), (1, 2)] { send1.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 2), (0, 0), (0, 0)] { send1.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
