type Item = (u32, u32);

fn main() {
    let (send3, input3) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee8 = source_iter([(0, 4), (1, 2), (1, 4), (0, 4), (0, 0)]) -> tee();
        source_iter([(1, 4), (1, 0), (0, 1), (0, 0), (1, 1), (1, 2), (0, 2), (1, 3), (1, 3)])
            -> [neg]difference2;
        tee8 -> [pos]difference2;
        difference2 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input3) -> enumerate::<'static>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(1, 2), (1, 0), (1, 1), (1, 2), (1, 1), (1, 0)]) -> [neg]difference7;
        tee8 -> [pos]difference7;
        difference7 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 2)] { send3.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 2)] { send3.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 2)] { send3.send(x).unwrap(); }
    flow.run_tick();
}
