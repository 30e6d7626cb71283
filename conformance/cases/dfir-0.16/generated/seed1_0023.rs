use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        tee8 -> [0]union1;
        tee8 -> [1]union1;
        union1 = union() -> multiset_delta() -> sort() -> filter(|x: &Item| x.1 % 2 == 0)
            -> [0]join6;
        source_stream(input5) -> [1]join6;
        join6 = join::<'static, HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 4), (2, 3)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 0), (1, 4)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 2), (0, 3)] { send5.send(x).unwrap(); }
    flow.run_tick_sync();
}
