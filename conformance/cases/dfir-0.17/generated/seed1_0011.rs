use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::tokio::sync::mpsc::channel::<Item>(1);
    let input5 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input5);
    let (send11, input11) = dfir_rs::util::unbounded_channel::<Item>();
    let (send12, input12) = dfir_rs::tokio::sync::mpsc::channel::<Item>(1);
    let input12 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input12);
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        loop {
            loop {
                tee19 -> [1]union1;
                union1 = union() -> tee();
                tee19 = union1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
                    -> defer_tick() -> tee();
                identity4 = union1 -> identity();
                batch_eager16 -> batch() -> [0]union1;
                loop {
                    tee19 -> batch() -> filter(|x: &Item| x.1 % 2 == 0)
                        -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
                };
            };
            batch_eager16 = source_stream0 -> batch_eager();
            identity4 -> all_iterations()
                -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
                -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        };
        source_stream(input5) -> [0]join7;
        source_iter([(1, 0), (1, 0), (1, 0)]) -> [1]join7;
        join7 = join::<'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input11)
            -> map(|x: Item| { let held: &mut Item = #mut singleton12; held.1 = (held.1 * 3 + x.1) % 100; x })
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        singleton12 = source_stream(input12)
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        singleton12 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 0), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0)] { send5.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(0, 4)] { send5.try_send(x).unwrap(); }
    for x in [(1, 4), (1, 4)] { send11.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
