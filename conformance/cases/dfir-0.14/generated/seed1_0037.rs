type Key = Vec<u32>;
fn key(n: u32) -> Key {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input0 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input0);
    let (send2, input2) = dfir_rs::tokio::sync::mpsc::channel::<Item>(4);
    let input2 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input2);
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let relay6 = send7.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0) -> tee();
        sort1 = tee10 -> sort();
        tee12 = source_stream(input2) -> sort() -> tee();
        loop {
            zip4 = zip::<'loop>() -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
                -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            sort1 -> batch() -> [0]zip4;
            tee12 -> prefix() -> [1]zip4;
        };
        tee10 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee12 -> for_each(|x: Item| relay6.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input7)
            -> scan(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(key(0), 98)] { send0.try_send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(1), 98), (key(0), 99), (key(1), 98)] { send0.try_send(x).unwrap(); }
    for x in [(key(0), 98), (key(99), 99), (key(1), 98), (key(99), 99)] { send2.try_send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(0), 0)] { send2.try_send(x).unwrap(); }
    for x in [(key(0), 0), (key(0), 99)] { send7.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(99), 98), (key(99), 98)] { send0.try_send(x).unwrap(); }
    for x in [(key(0), 0)] { send2.try_send(x).unwrap(); }
    for x in [(key(99), 99), (key(99), 99)] { send7.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
