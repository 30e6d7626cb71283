type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [0]merge1;
        merge1 = merge() -> tee();
        merge1 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> [1]merge1;
        merge1 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input5) -> unique() -> map(|(k, v): Item| (v, k))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (1, 1)] { send5.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(0, 1), (1, 0), (1, 1), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (0, 4), (1, 0)] { send5.send(x).unwrap(); }
    drop(send5);
    flow.run_available();
    println!("--");
}
