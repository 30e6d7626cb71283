type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::tokio::sync::mpsc::channel::<Item>(8);
    let input2 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input2);
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> identity()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input1) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input2) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (0, 1), (0, 0), (2, 2), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 1), (2, 0), (0, 1), (1, 1), (0, 1), (0, 0)] { send2.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(0, 0), (2, 1), (2, 1)] { send1.send(x).unwrap(); }
    for x in [(2, 1), (0, 0), (0, 4), (1, 4), (0, 4), (2, 2), (2, 0), (1, 3)] { send2.try_send(x).unwrap(); }
    drop(send2);
    flow.run_available();
    println!("--");
}
