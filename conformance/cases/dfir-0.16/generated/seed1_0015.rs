use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send5, input5) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input5 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input5);
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 1)]) -> [1]join_multiset7;
        partition3 = source_stream(input1)
            -> state_by::<'static, Max<u32>>(|x: Item| Max::new(x.1), Default::default)
            -> partition(|x: &Item, n: usize| x.1 as usize % n);
        source_stream(input5) -> [1]join_multiset5;
        partition3[1] -> [0]join_multiset5;
        join_multiset5 = join_multiset::<'static, 'tick>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> [0]join_multiset7;
        join_multiset7 = join_multiset::<'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        partition3[0] -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (0, 1), (0, 1)] { send1.try_send(x).unwrap(); }
    for x in [(1, 2), (1, 2)] { send5.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(0, 1), (0, 3)] { send5.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    for x in [(0, 4), (2, 0)] { send1.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 3), (1, 1)] { send1.try_send(x).unwrap(); }
    for x in [(0, 1), (0, 2), (0, 2)] { send5.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 3), (2, 3)] { send1.try_send(x).unwrap(); }
    for x in [(0, 4), (1, 0), (0, 4)] { send5.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
