type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> reduce::<'static>(|a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100))
            -> inspect(|x: &Item| println!("{} b {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32))
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (0, 1), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(0, 0), (2, 1), (1, 1), (0, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
