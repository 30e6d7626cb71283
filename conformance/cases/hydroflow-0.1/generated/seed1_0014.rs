type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> identity() -> map(|(k, v): Item| (k, 2 - v))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 4), (1, 0), (2, 3), (1, 4), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 1), (1, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (1, 0), (2, 2), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 1), (2, 2), (1, 2), (1, 3), (1, 3)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
