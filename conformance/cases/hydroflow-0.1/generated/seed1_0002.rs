type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let (send6, input6) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100) -> sort()
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} c {x:?}", context.current_tick()));
        source_stream(input3) -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input6) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (0, 1)] { send3.send(x).unwrap(); }
    for x in [(1, 1), (0, 2), (0, 1)] { send6.send(x).unwrap(); }
    flow.run_tick();
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send0.send(x).unwrap(); }
    for x in [(1, 2)] { send3.send(x).unwrap(); }
    for x in [(0, 0)] { send6.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1), (0, 1), (0, 1), (0, 1)] { send3.send(x).unwrap(); }
    for x in [(0, 1), (1, 2), (0, 0), (1, 2), (1, 2)] { send6.send(x).unwrap(); }
    flow.run_tick();
}
