type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> reduce::<'tick>(|a: Item, x: Item| (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 0), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 0), (0, 4), (0, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
