use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::tokio::sync::mpsc::channel::<Item>(2);
    let input0 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input0);
    let (send3, input3) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input3 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input3);
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee8 -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> [0]join6;
        reduce4 = tee8 -> assert(|x: &Item| x.1 < 100)
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        source_stream(input3)
            -> map(|x: Item| { let total: Option<Item> = #reduce4; (x.0, total.unwrap_or(x).1) })
            -> [1]join6;
        join6 = join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (0, 0)] { send0.try_send(x).unwrap(); }
    for x in [(1, 0), (1, 2)] { send3.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 2), (0, 0), (0, 0)] { send3.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
