use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<()>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee7 = source_stream(input0) -> tee();
        tee7 -> batch(3, input1)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(2, 3), (2, 3)]) -> filter(|x: &Item| x.0 < x.1)
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input3) -> [1]cross_join4;
        tee7 -> [0]cross_join4;
        cross_join4 = cross_join::<'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (1, 1)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    send1.send(()).unwrap();
    for x in [(1, 0), (1, 0)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 2), (2, 1), (0, 1)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 3), (1, 0)] { send0.send(x).unwrap(); }
    send1.send(()).unwrap();
    for x in [(0, 1), (2, 3), (2, 3)] { send3.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
