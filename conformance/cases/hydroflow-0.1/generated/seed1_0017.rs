type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send3, input3) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> keyed_reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> unique::<'tick>() -> batch(3, input3)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 0), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    send3.send(()).unwrap();
    flow.run_tick();
    for x in [(0, 4), (1, 3), (0, 1), (0, 4)] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    flow.run_tick();
    for x in [(0, 1), (0, 0), (0, 1)] { send0.send(x).unwrap(); }
    send3.send(()).unwrap();
    flow.run_tick();
}
