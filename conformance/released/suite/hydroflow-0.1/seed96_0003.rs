type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> enumerate() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        repeat_iter_external([(0, 1), (2, 0)]) -> filter(|x: &Item| x.0 < x.1)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        repeat_iter_external([(2, 3), (1, 0), (1, 2)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (2, 1), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 4), (2, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
