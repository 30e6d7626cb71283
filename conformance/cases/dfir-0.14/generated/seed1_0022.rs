type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]join_fused2;
        source_stream(input1) -> [1]join_fused2;
        join_fused2 = join_fused::<'static>(Fold(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100), Reduce(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        null::<Item>() -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
    for x in [(1, 1), (0, 1), (1, 3), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (2, 0), (1, 3)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
