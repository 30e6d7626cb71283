use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

#[dfir_rs::main]
async fn main() {
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(98, 2), (98, 2)]) -> identity()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input2)
            -> scan::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input4) -> [0]cross_join6;
        source_stream(input5) -> [1]cross_join6;
        cross_join6 = cross_join::<HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(98, 0), (98, 0)] { send2.send(x).unwrap(); }
    for x in [(98, 2)] { send4.send(x).unwrap(); }
    for x in [(98, 1), (98, 2)] { send5.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(98, 1), (98, 2), (98, 2)] { send2.send(x).unwrap(); }
    for x in [(98, 2), (98, 2)] { send4.send(x).unwrap(); }
    for x in [(99, 1), (99, 2)] { send5.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(98, 2), (98, 0), (99, 1)] { send2.send(x).unwrap(); }
    for x in [(98, 2), (99, 2), (98, 2)] { send5.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(98, 2)] { send2.send(x).unwrap(); }
    for x in [(99, 0), (98, 2), (99, 0)] { send4.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(98, 2), (99, 1), (98, 0)] { send2.send(x).unwrap(); }
    for x in [(98, 0), (99, 2), (99, 2)] { send4.send(x).unwrap(); }
    for x in [(98, 0)] { send5.send(x).unwrap(); }
    flow.run_tick().await;
    for x in [(99, 2)] { send2.send(x).unwrap(); }
    for x in [(99, 2), (98, 0), (99, 0), (99, 2)] { send5.send(x).unwrap(); }
    flow.run_tick().await;
}
