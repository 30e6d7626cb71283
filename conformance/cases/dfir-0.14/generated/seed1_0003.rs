type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> multiset_delta() -> [pos]difference3;
        source_stream(input2) -> [neg]difference3;
        difference3 = difference::<'tick>() -> assert(|x: &Item| x.1 < 100)
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (0, 1), (1, 0), (0, 1)] { send2.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    flow.run_tick();
}
