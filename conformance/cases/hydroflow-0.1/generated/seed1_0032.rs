type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> tee();
        tee9 -> enumerate() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100)) -> sort()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee9 -> unique::<'static>()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input4) -> sort() -> unique()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee9 -> sort() -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (2, 0), (1, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (2, 0), (2, 1), (1, 1), (2, 0), (1, 1), (1, 2)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 0), (0, 0), (1, 1), (0, 0), (2, 0), (2, 2), (0, 1), (0, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
}
