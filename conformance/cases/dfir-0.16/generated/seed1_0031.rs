use dfir_rs::lattices::Max;
use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee10 = source_stream(input0) -> tee();
        tee10 -> state_by::<'static, Max<u32>>(|x: Item| Max::new(x.1), Default::default)
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee10 -> fold_keyed::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch3;
        tee10 -> [signal]lattice_fold_batch3;
        lattice_fold_batch3 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> map(|x: Item| std::future::ready(x)) -> resolve_futures_ordered()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee10
            -> reduce_no_replay::<'static>(|a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 * 3 + x.1) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (1, 3), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2), (2, 1), (2, 3), (2, 1), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
