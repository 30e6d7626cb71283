type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unbounded_channel::<Item>();
    let relay6 = send7.clone();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> for_each(|x: Item| relay6.send(x).unwrap());
        source_stream(input1)
            -> reduce::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        handoff4 = source_stream(input3) -> handoff();
        iter_ref(#handoff4) -> map(|x: &Item| (*x))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    let mut second = dfir_rs::dfir_syntax! {
        source_stream(input7) -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 2)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 1)] { send1.send(x).unwrap(); }
    for x in [(0, 1)] { send3.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 0), (1, 0)] { send0.send(x).unwrap(); }
    for x in [(2, 1), (2, 1)] { send3.send(x).unwrap(); }
    for x in [(2, 0), (1, 3)] { send7.send(x).unwrap(); }
    second.run_tick_sync();
    flow.run_tick_sync();
}
