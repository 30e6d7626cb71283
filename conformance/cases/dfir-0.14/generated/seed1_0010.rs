type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::tokio::sync::mpsc::channel::<Item>(2);
    let input0 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input0);
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]join_fused2;
        tee7 = source_stream(input2) -> tee();
        tee7 -> [1]join_fused2;
        join_fused2 = join_fused(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100), Reduce(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> [0]union6;
        tee7 -> [1]union6;
        union6 = union() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (0, 0)] { send0.try_send(x).unwrap(); }
    for x in [(0, 2), (2, 2)] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
}
