type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send6, input6) = dfir_rs::tokio::sync::mpsc::channel::<Item>(4);
    let input6 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input6);
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        loop {
            union1 = union() -> tee();
            union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_iteration()
                -> [1]union1;
            identity4 = union1 -> identity();
            tee8 -> batch() -> [0]union1;
        };
        tee8 -> [neg]difference_multiset5;
        difference_multiset5 = difference_multiset::<'tick, 'tick>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input6) -> sort()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        identity4 -> all_iterations() -> [pos]difference_multiset5;
    };
    for x in [(0, 3), (0, 1), (0, 0), (2, 2), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (1, 1), (0, 4), (1, 3)] { send6.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(2, 1), (1, 4), (1, 1), (1, 4)] { send6.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
