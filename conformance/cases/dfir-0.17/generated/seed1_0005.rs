use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([(0, 0), (1, 0), (2, 0), (0, 0)]) -> [0]union8;
        handoff2 = source_stream(input1) -> handoff();
        iter_ref(#handoff2) -> map(|x: &Item| *x) -> [0]join_fused6;
        source_stream(input4) -> [1]join_fused6;
        join_fused6 = join_fused(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100), Reduce::new(|a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        union8 = union() -> tee();
        union8 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> [1]union8;
        union8 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        handoff2 -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(1, 0), (0, 2)] { send1.send(x).unwrap(); }
    for x in [(1, 2), (1, 2)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 3), (2, 1), (2, 4)] { send1.send(x).unwrap(); }
    for x in [(0, 0)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
}
