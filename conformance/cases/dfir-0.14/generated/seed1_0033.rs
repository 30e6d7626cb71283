type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let relay8 = send9.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream0 = source_stream(input0);
        source_stream(input1) -> for_each(|x: Item| relay8.send(x).unwrap());
        loop {
            union2 = union() -> tee();
            union2 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> next_iteration()
                -> [1]union2;
            union2 -> identity()
                -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
            source_stream0 -> batch() -> [0]union2;
        };
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input9) -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 4), (1, 1), (1, 1), (2, 3), (2, 3)] { send9.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    for x in [(0, 2), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 4), (1, 0)] { send1.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
    second.run_tick();
    flow.run_tick();
    for x in [(1, 1), (0, 0)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (0, 4)] { send1.send(x).unwrap(); }
    second.run_tick();
    flow.run_tick();
}
