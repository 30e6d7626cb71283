type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let relay3 = send4.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0)
            -> reduce(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| relay3.send(x).unwrap());
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input4) -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 2)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 3), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 3), (1, 3)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(2, 4), (2, 4)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (2, 3)] { send4.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
