type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send2, input2) = hydroflow::util::unbounded_channel::<Item>();
    let (send7, input7) = hydroflow::util::unbounded_channel::<Item>();
    let relay6 = send7.clone();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee9 = source_stream(input0) -> tee();
        source_stream(input2) -> map(|(k, v): Item| (k, v % 2))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(1, 0), (1, 0)]) -> [1]join4;
        tee9 -> [0]join4;
        join4 = join::<'static>() -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee9 -> for_each(|x: Item| relay6.send(x).unwrap());
    };
    let mut second = hydroflow::hydroflow_syntax! {
        source_stream(input7) -> map(|(k, v): Item| ((k + 1) % 3, v))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (1, 0), (0, 2)] { send2.send(x).unwrap(); }
    for x in [(2, 2)] { send7.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(1, 1), (2, 1), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 0)] { send2.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
