type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee5 = source_stream(input0) -> enumerate::<'tick>()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100)) -> tee();
        tee5 -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee5 -> filter(|x: &Item| x.1 % 2 == 0)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(0, 3), (1, 1), (1, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
