use dfir_rs::compiled::pull::HalfMultisetJoinState;
use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let relay4 = send5.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> [0]cross_join1;
        tee9 -> [1]cross_join1;
        cross_join1 = cross_join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input2) -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> state::<'static, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> for_each(|x: Item| relay4.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input5) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 0)] { send2.send(x).unwrap(); }
    for x in [(1, 0), (1, 4), (1, 4)] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 0), (2, 0)] { send2.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
