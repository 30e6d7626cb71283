type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        tee7 = source_stream(input0) -> tee();
        tee7 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee7 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee7 -> unique::<'static>() -> next_tick() -> enumerate()
            -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 1), (2, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    for x in [(2, 3), (0, 3), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
