use dfir_rs::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee6 = source_stream(input0)
            -> scan::<'static>(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum % 100)) })
            -> tee();
        tee6 -> [0]cross_join2;
        tee6 -> [1]cross_join2;
        cross_join2 = cross_join::<'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee6 -> for_each(|x: Item| relay3.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input4) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 2)] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 0)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
