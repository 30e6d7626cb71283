use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::dfir_pipes::pull::Reduce;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unbounded_channel::<Item>();
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        fold3 = source_stream(input0)
            -> assert_eq([(2, 2), (2, 1), (2, 1), (1, 1), (2, 3), (0, 3), (2, 3)])
            -> fold::<'static>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100));
        tee13 = source_stream(input2) -> tee();
        tee13 -> map(|(k, v): Item| { let total: Item = #fold3; (k, (v + total.1) % 100) })
            -> [0]join_fused9;
        tee14 = source_stream(input4) -> tee();
        tee13 -> [input]cross_singleton6;
        tee14 -> [single]cross_singleton6;
        cross_singleton6 = cross_singleton()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100))
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee16 = source_iter([(2, 2), (0, 4)]) -> tee();
        tee16 -> [1]join_fused9;
        join_fused9 = join_fused::<'tick, 'tick>(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100), Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee16
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee14 -> reduce_keyed::<'static>(|a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
    };
    for x in [(2, 2), (2, 1), (2, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 0), (1, 1), (2, 2), (0, 0)] { send2.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    for x in [(0, 4), (1, 3), (2, 4), (1, 3)] { send2.send(x).unwrap(); }
    for x in [(0, 3)] { send4.send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(2, 3), (0, 3), (2, 3)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (1, 0), (2, 1)] { send4.send(x).unwrap(); }
    flow.run_tick_sync();
}
