use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]cross_join2;
        source_stream(input1) -> [1]cross_join2;
        cross_join2 = cross_join::<'tick, 'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> sort::<'tick>()
            -> keyed_reduce::<'tick>(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> map(|(k, v): Item| ((k + 1) % 3, v))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        repeat_iter([(0, 0), (0, 2), (1, 1)])
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (2, 1), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (1, 1)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (0, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (2, 1), (1, 0)] { send1.send(x).unwrap(); }
    drop(send1);
    flow.run_tick();
    for x in [(2, 1), (0, 0), (2, 1)] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_tick();
}
