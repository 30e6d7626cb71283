use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(0, 2), (0, 2)]) -> [0]cross_join2;
        source_stream(input1) -> [1]cross_join2;
        cross_join2 = cross_join::<'static, 'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> persist::<'static>()
            -> keyed_reduce::<'static>(|a: &mut u32, v: u32| *a = (*a + v) % 100) -> next_stratum()
            -> identity() -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (1, 2), (1, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
