use dfir_rs::dfir_pipes::pull::Reduce;
use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send6, input6) = dfir_rs::util::unbounded_channel::<Item>();
    let (send12, input12) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        tee21 = source_stream(input0) -> tee();
        tee21 -> [0]join_fused_rhs1;
        tee21 -> [1]join_fused_rhs1;
        join_fused_rhs1 = join_fused_rhs::<'tick, 'tick>(Reduce::new(|a: &mut u32, v: u32| *a = (*a * 3 + v) % 100))
            -> map(|(k, (a, b)): (u32, (u32, u32))| (k, (a * 5 + b) % 100)) -> tee();
        loop {
            loop {
                union3 = union() -> tee();
                union3 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
                    -> defer_tick_lazy() -> [1]union3;
                union3 -> identity() -> map(|(k, v): Item| (k, Max::new(v)))
                    -> [0]lattice_join_fused_join8;
                lattice_join_fused_join8 = _lattice_join_fused_join::<'tick, 'static, Max<u32>, Max<u32>>()
                    -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
                    -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
                batch22 -> batch() -> [0]union3;
                batch_eager28 -> batch() -> map(|(k, v): Item| (k, Max::new(v)))
                    -> [1]lattice_join_fused_join8;
            };
            batch22 = tee21 -> batch();
            batch_eager28 = source_stream7 -> batch_eager();
        };
        source_stream7 = source_stream(input6);
        loop {
            loop {
                union12 = union() -> tee();
                union12 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
                    -> defer_tick_lazy() -> [1]union12;
                union12 -> identity()
                    -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
                batch25 -> batch() -> [0]union12;
            };
            batch25 = join_fused_rhs1 -> batch();
        };
        singleton17 = source_stream(input12)
            -> fold(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100))
            -> singleton();
        tee21
            -> map(|x: Item| { let held: &mut Item = #mut singleton17; held.1 = (held.1 * 3 + x.1) % 100; x })
            -> for_each(|x: Item| println!("{} d {x:?}", context.current_tick()));
        join_fused_rhs1
            -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> for_each(|x: Item| println!("{} e {x:?}", context.current_tick()));
        singleton17 -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(0, 3), (1, 1)] { send0.try_send(x).unwrap(); }
    for x in [(2, 4)] { send6.send(x).unwrap(); }
    for x in [(2, 4), (0, 2)] { send12.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(1, 4), (1, 4)] { send0.try_send(x).unwrap(); }
    for x in [(0, 1)] { send6.send(x).unwrap(); }
    for x in [(1, 1), (0, 2), (1, 1)] { send12.send(x).unwrap(); }
    flow.run_tick_sync();
    for x in [(2, 2), (1, 0), (1, 0)] { send0.try_send(x).unwrap(); }
    for x in [(2, 1)] { send6.send(x).unwrap(); }
    for x in [(2, 0), (2, 4), (0, 3)] { send12.send(x).unwrap(); }
    flow.run_tick_sync();
    flow.run_tick_sync();
}
