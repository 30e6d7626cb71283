type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [pos]difference_multiset2;
        source_stream(input1) -> [neg]difference_multiset2;
        difference_multiset2 = difference_multiset::<'tick, 'static>()
            -> sort_by_key(|x: &Item| &x.1)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(0, 2), (1, 2), (1, 4)])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(0, 3), (1, 1), (1, 3)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (2, 4), (2, 1)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
