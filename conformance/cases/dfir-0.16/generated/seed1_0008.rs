use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input0 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input0);
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0)
            -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a + v) % 100) -> tee();
        tee11 = tee10 -> sort() -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten() -> tee();
        tee11 -> [0]join_fused_rhs7;
        tee10 -> [1]join_fused_rhs7;
        join_fused_rhs7 = join_fused_rhs::<'tick>(Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11 -> reduce_keyed::<'tick>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 4), (2, 2), (0, 2)] { send0.try_send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 0), (0, 4), (1, 3)] { send0.try_send(x).unwrap(); }
    flow.run_tick_sync();
}
