type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> unique::<'tick>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        repeat_iter([(2, 2), (2, 4), (2, 2)])
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        repeat_fn(2, || (1u32, 2u32))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
