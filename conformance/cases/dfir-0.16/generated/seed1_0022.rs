use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee8 = source_stream(input0) -> tee();
        source_stream(input1) -> [1]join_fused2;
        tee8 -> [0]join_fused2;
        join_fused2 = join_fused::<'static>(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100), Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> [0]join4;
        tee8 -> [1]join4;
        join4 = join::<'tick, 'static>() -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(0, 0)]) -> map(|(k, v): Item| (v, k))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 1)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
    for x in [(1, 1), (0, 1), (1, 3), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(2, 4), (2, 0), (1, 3)] { send1.send(x).unwrap(); }
    flow.run_tick_sync();
}
