type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> inspect(|x: &Item| println!("{} a {x:?}", context.current_tick()))
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        tee6 = repeat_iter_external([(2, 4)]) -> tee();
        tee6 -> map(|(k, v): Item| (k, v % 2))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee6 -> reduce::<'tick>(|a: Item, x: Item| (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        source_stream(input5) -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
    };
    flow.run_tick();
    for x in [(0, 2), (1, 3), (0, 0), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 0), (1, 3), (1, 3)] { send5.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(0, 1), (2, 2), (2, 2)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
