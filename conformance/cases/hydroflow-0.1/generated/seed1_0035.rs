use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send6, input6) = hydroflow::util::unbounded_channel::<Item>();
    let (send9, input9) = hydroflow::util::unbounded_channel::<Item>();
    let (send11, input11) = hydroflow::util::unbounded_channel::<Item>();
    let relay8 = send9.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(1, 1), (1, 0), (2, 2), (2, 0), (0, 0), (1, 1)]) -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_tick()
            -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        merge1 -> filter(|x: &Item| x.1 % 2 == 0) -> [pos]anti_join7;
        tee16 = source_stream(input6) -> tee();
        anti_join7 = anti_join()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee16 -> map(|(k, _): Item| k) -> [neg]anti_join7;
        tee16 -> for_each(|x: Item| relay8.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input9) -> keyed_reduce::<'tick>(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> [0]cross_join13;
        source_stream(input11) -> [1]cross_join13;
        cross_join13 = cross_join::<'tick, 'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (0, 0), (1, 2)] { send6.send(x).unwrap(); }
    for x in [(1, 0), (2, 2), (1, 0), (0, 0), (1, 0), (1, 0), (1, 0)] { send9.send(x).unwrap(); }
    for x in [(1, 2), (2, 2), (0, 2), (0, 0), (0, 0)] { send11.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 1), (1, 0), (0, 2), (0, 0), (0, 0)] { send9.send(x).unwrap(); }
    for x in [(1, 2), (0, 2)] { send11.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
