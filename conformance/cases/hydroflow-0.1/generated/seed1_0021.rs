type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_stream(input0) -> unique() -> tee();
        tee5 -> tee() -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee5 -> batch(3, input4)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 0), (0, 1), (2, 2)] { send0.send(x).unwrap(); }
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    flow.run_tick();
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    flow.run_tick();
    for x in [(0, 2), (1, 3)] { send0.send(x).unwrap(); }
    send4.send(()).unwrap();
    send4.send(()).unwrap();
    flow.run_tick();
    for x in [(2, 4), (2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
