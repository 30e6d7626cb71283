type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> identity()
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> reduce::<'tick>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 0), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 2), (0, 1), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 4), (1, 3), (0, 1), (0, 4)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1), (0, 0), (0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
}
