type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> sort() -> [pos]difference4;
        source_stream(input2) -> sort() -> [neg]difference4;
        difference4 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 3), (2, 0)] { send2.send(x).unwrap(); }
    flow.run_tick();
}
