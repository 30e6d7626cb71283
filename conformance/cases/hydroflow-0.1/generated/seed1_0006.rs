type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 2), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(1, 0), (0, 0), (1, 2), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (0, 0), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
