use hydroflow::compiled::pull::HalfMultisetJoinState;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_stream(input0) -> tee();
        tee5 -> [0]cross_join1;
        tee5 -> [1]cross_join1;
        cross_join1 = cross_join::<'static, 'tick, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> map(|(k, v): Item| (k, 2 - v))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee5 -> null();
    };
    for x in [(2, 2), (2, 2)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 0), (1, 0)] { send0.send(x).unwrap(); }
    drop(send0);
    flow.run_available();
    println!("--");
}
