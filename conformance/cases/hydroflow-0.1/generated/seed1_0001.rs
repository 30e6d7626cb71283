use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        unzip1 = source_iter([(0, 2), (1, 4)]) -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        source_stream(input2) -> [1]cross_join4;
        tee10 -> [0]cross_join4;
        cross_join4 = cross_join::<'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10 -> keyed_fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100) -> [1]cross_join7;
        unzip1[0] -> [0]cross_join7;
        cross_join7 = cross_join::<HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> keyed_fold::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee10 = unzip1[1] -> tee();
    };
    for x in [(0, 2), (1, 4), (0, 3), (0, 2)] { send2.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 1)] { send2.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(0, 0), (0, 0)] { send2.send(x).unwrap(); }
    flow.run_tick();
}
