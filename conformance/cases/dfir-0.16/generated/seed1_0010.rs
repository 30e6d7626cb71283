use dfir_rs::dfir_pipes::pull::HalfMultisetJoinState;
use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_pipes::pull::Reduce;
use dfir_rs::lattices::Max;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee12 = source_stream(input0) -> tee();
        tee12 -> map(|x: Item| Max::new(x.1)) -> state::<Max<u32>>()
            -> map(|m: Max<u32>| (0u32, m.into_reveal())) -> [0]join_fused10;
        tee13 = source_stream(input2) -> tee();
        tee12 -> [0]cross_join5;
        tee13 -> [1]cross_join5;
        cross_join5 = cross_join::<'tick, 'tick>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> [1]join7;
        tee13 -> [0]join7;
        join7 = join::<HalfMultisetJoinState>()
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_iter([(1, 1), (0, 4), (2, 1)]) -> [1]join_fused10;
        join_fused10 = join_fused::<'static, 'static>(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100), Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 4), (1, 4), (0, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 0), (2, 0)] { send2.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 0), (2, 0)] { send0.send(x).unwrap(); }
    for x in [(1, 3), (2, 0)] { send2.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 3)] { send0.send(x).unwrap(); }
    for x in [(0, 1), (0, 1)] { send2.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
