use dfir_rs::dfir_pipes::pull::Fold;
use dfir_rs::lattices::Max;
use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_stream(input0) -> tee();
        tee11 -> state_by::<'static, Max<u32>>(|x: Item| Max::new(x.1), Default::default)
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        tee11 -> fold_keyed::<'tick>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch3;
        tee11 -> [signal]lattice_fold_batch3;
        lattice_fold_batch3 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32)) -> tee();
        lattice_fold_batch3 -> map(|x: Item| std::future::ready(x)) -> resolve_futures_ordered()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        lattice_fold_batch3 -> [0]join_fused_lhs9;
        lattice_fold_batch3 -> [1]join_fused_lhs9;
        join_fused_lhs9 = join_fused_lhs(Fold::new(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100))
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(2, 0), (1, 3), (2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(0, 2), (2, 1), (2, 3), (2, 1), (2, 3)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 0)] { send0.send(x).unwrap(); }
    flow.run_tick_sync();
}
