use dfir_rs::dfir_pipes::pull::Reduce;
use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
use dfir_rs::lattices::set_union::SetUnionHashSet;
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send9, input9) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee18 = source_stream(input0) -> tee();
        tee18 -> [0]join_fused_rhs1;
        tee18 -> [1]join_fused_rhs1;
        join_fused_rhs1 = join_fused_rhs::<'static, 'static>(Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)) -> tee();
        join_fused_rhs1 -> [0]union3;
        tee21 -> [1]union3;
        union3 = union() -> tee();
        tee21 = union3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
            -> tee();
        union3 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee18 -> assert(|x: &Item| x.1 < 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        union3 -> map(|x: Item| vec![x; x.1 as usize % 3]) -> flatten()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        lattice_join_fused_join10 = _lattice_join_fused_join::<'tick, 'static, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        join_fused_rhs1 -> map(|(k, v): Item| (k, Max::new(v))) -> [0]lattice_join_fused_join10;
        tee21 -> map(|(k, v): Item| (k, Max::new(v))) -> [1]lattice_join_fused_join10;
        source_stream(input9) -> [signal]lattice_fold_batch15;
        lattice_fold_batch15 = _lattice_fold_batch::<SetUnionHashSet<u32>>()
            -> map(|s: SetUnionHashSet<u32>| (0u32, s.into_reveal().len() as u32))
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        tee21 -> map(|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8]))
            -> [input]lattice_fold_batch15;
    };
    for x in [(1, 0), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 2), (1, 2)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 1), (0, 2), (1, 1)] { send0.send(x).unwrap(); }
    for x in [(1, 0)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 1), (1, 1), (1, 1)] { send9.send(x).unwrap(); }
    flow.run_tick_sync();
}
