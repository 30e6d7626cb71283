use dfir_rs::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send2, input2) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(2));
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> defer_tick() -> [0]cross_join3;
        source_stream(input2) -> [1]cross_join3;
        cross_join3 = cross_join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> [0]cross_join9;
        source_iter([(1, 0), (2, 0), (2, 0)]) -> [1]cross_join9;
        cross_join9 = cross_join::<'tick, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1)] { send0.try_send(x).unwrap(); }
    for x in [(2, 0), (2, 2)] { send2.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 2), (2, 2)] { send0.try_send(x).unwrap(); }
    for x in [(1, 2), (1, 2)] { send2.try_send(x).unwrap(); }
    for x in [(1, 1), (1, 1)] { send5.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 0)] { send0.try_send(x).unwrap(); }
    for x in [(0, 1), (1, 1)] { send5.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 0), (1, 0)] { send0.try_send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send2.try_send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(0, 2), (2, 1), (2, 1)] { send0.try_send(x).unwrap(); }
    for x in [(0, 1)] { send5.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
