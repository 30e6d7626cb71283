use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let relay4 = send5.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        tee9 = source_stream(input0) -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> state::<'static, SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32)) -> tee();
        source_iter([(1, 4), (0, 3), (2, 0), (2, 2)]) -> [1]join_multiset5;
        tee9 -> [0]join_multiset5;
        join_multiset5 = join_multiset::<'static, 'static>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee9 -> for_each(|x: Item| relay4.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input5) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 4), (1, 0), (2, 3), (1, 4), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (0, 3), (0, 2), (0, 3)] { send5.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 0), (1, 0), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 1), (2, 2), (1, 2), (1, 3), (1, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 1), (1, 0)] { send5.send(x).unwrap(); }
    drop(send5);
    second.run_tick();
    flow.run_tick();
}
