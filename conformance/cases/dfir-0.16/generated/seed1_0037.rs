use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send5, input5) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        persist2 = source_iter([(1, 4)]) -> persist::<'static>();
        source_stream(input1) -> map(|(k, _): Item| (k, #persist2.len() as u32 % 100))
            -> unique::<'tick>() -> [0]join_fused7;
        persist2 -> identity()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input5) -> [1]join_fused7;
        join_fused7 = join_fused::<'tick, 'static>(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100), Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_iter([(2, 3), (1, 0)])
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 3)] { send5.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 4), (2, 0), (1, 1)] { send1.send(x).unwrap(); }
    for x in [(0, 1), (2, 4), (1, 1)] { send5.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 0), (0, 4), (1, 0), (0, 4)] { send1.send(x).unwrap(); }
    for x in [(0, 3)] { send5.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
