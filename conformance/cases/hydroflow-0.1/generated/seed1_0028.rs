type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> [pos]difference4;
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input2) -> [neg]difference4;
        difference4 = difference::<'tick, 'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 2)] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 1), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 4), (2, 1), (1, 3)] { send2.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
