type Key = Vec<u32>;
fn key(n: u32) -> Key {
    if n == 0 { vec![] } else { vec![(n - 1) / 3; (n as usize - 1) % 3 + 1] }
}
type Item = (Key, u32);

fn main() {
    let (send0, input0) = dfir_rs::tokio::sync::mpsc::channel::<Item>(3);
    let input0 = dfir_rs::tokio_stream::wrappers::ReceiverStream::new(input0);
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee8 = spin() -> map(|(): ()| (key(1u32), 1u32)) -> tee();
        tee8 -> defer_tick() -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        tee8 -> for_each(|x: Item| relay3.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input4) -> inspect(|x: &Item| println!("{} b {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    for x in [(key(0), 98)] { send0.try_send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(key(1), 98), (key(0), 99), (key(1), 98)] { send0.try_send(x).unwrap(); }
    for x in [(key(1), 0), (key(0), 99), (key(0), 99)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    second.run_tick();
    flow.run_tick();
    for x in [(key(99), 98), (key(99), 98)] { send0.try_send(x).unwrap(); }
    for x in [(key(99), 98)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
