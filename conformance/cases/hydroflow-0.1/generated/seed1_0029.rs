type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0)
            -> fold((0u32, 1u32), |a: Item, x: Item| (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32))
            -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick())) -> persist()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(2, 3), (0, 2), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
