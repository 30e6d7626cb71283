use hydroflow::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send4, input4) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> [0]cross_join1;
        tee11 -> [1]cross_join1;
        cross_join1 = cross_join::<'static>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> sort()
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee11 -> next_tick() -> map(|x: Item| Max::new(x.1)) -> lattice_merge::<'tick, Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.0)) -> [0]join8;
        source_stream(input4) -> [1]join8;
        join8 = join::<'tick, 'tick>()
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 1), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (1, 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (2, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (0, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 0), (2, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (2, 1), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 1)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (1, 0), (1, 0)] { send4.send(x).unwrap(); }
    flow.run_tick();
    for x in [(2, 2), (2, 0), (2, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
