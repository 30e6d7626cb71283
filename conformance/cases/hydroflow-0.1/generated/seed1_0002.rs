type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> sort::<'tick>() -> sort::<'tick>()
            -> keyed_fold::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        repeat_iter_external([(0, 0), (0, 0), (1, 1)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(0, 1), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
