type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [pos]difference2;
        source_stream(input1) -> [neg]difference2;
        difference2 = difference::<'tick>() -> persist::<'static>()
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100)) -> optional()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(0, 1), (1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 3), (0, 2), (1, 3)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(0, 3), (1, 1), (1, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 4), (0, 3), (1, 3)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
}
