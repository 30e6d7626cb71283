type Item = (u32, u32);

fn main() {
    let (send0, input0) = hydroflow::util::unbounded_channel::<Item>();
    let (send1, input1) = hydroflow::util::unbounded_channel::<Item>();
    let (send5, input5) = hydroflow::util::unbounded_channel::<Item>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_stream(input0) -> identity()
            -> fold::<'tick>((0u32, 0u32), |a: (u32, u32), x: Item| (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} e {x:?}", context.current_tick()));
        tee10 = source_stream(input1) -> tee();
        tee10 -> enumerate::<'static>() -> map(|(i, x): (usize, Item)| (x.0, i as u32 % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee10 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> identity()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee10 -> next_stratum()
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send0.send(x).unwrap(); }
    for x in [(0, 0), (1, 1), (0, 0)] { send1.send(x).unwrap(); }
    for x in [(0, 1)] { send5.send(x).unwrap(); }
    drop(send5);
    flow.run_available();
    println!("--");
    for x in [(0, 0), (1, 2), (1, 0), (0, 0)] { send0.send(x).unwrap(); }
    drop(send0);
    for x in [(1, 1), (1, 1)] { send1.send(x).unwrap(); }
    drop(send1);
    flow.run_available();
    println!("--");
}
