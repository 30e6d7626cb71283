type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        repeat_iter([(0, 1), (0, 2), (0, 1)]) -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(0, 1)]) -> identity()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 2), (2, 3), (0, 1), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2), (2, 3), (2, 0), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
