use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send2, input2) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send4, input4) = dfir_rs::util::unbounded_channel::<Item>();
    let (send7, input7) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(3));
    let (send10, input10) = dfir_rs::util::unsync_channel::<Item>(std::num::NonZeroUsize::new(4));
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> fold_keyed(|| 1u32, |a: &mut u32, v: u32| *a = (*a * 3 + v) % 100)
            -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2)))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        source_stream(input2) -> map(|(k, v): Item| (k, Max::new(v)))
            -> [0]lattice_join_fused_join4;
        source_stream(input4) -> map(|(k, v): Item| (k, Max::new(v)))
            -> [1]lattice_join_fused_join4;
        lattice_join_fused_join4 = _lattice_join_fused_join::<'static, 'static, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> fold::<'tick>(|| (0u32, 1u32), |a: &mut Item, x: Item| *a = (a.0.max(x.0), (a.1 + x.1) % 100));
        source_stream(input7)
            -> map(|(k, v): Item| { let total: Item = #lattice_join_fused_join4; (k, (v + total.1) % 100) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        source_stream(input10) -> sort() -> unique::<'tick>()
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 0), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(1, 1), (0, 1), (0, 1)] { send2.try_send(x).unwrap(); }
    for x in [(0, 2), (0, 3), (0, 2), (0, 2)] { send4.send(x).unwrap(); }
    for x in [(0, 1), (1, 0), (1, 0)] { send7.try_send(x).unwrap(); }
    for x in [(0, 1), (0, 0), (0, 4), (0, 4)] { send10.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
    for x in [(1, 3)] { send7.try_send(x).unwrap(); }
    for x in [(0, 4), (1, 2), (0, 1)] { send10.try_send(x).unwrap(); }
    flow.run_available_sync();
    println!("--");
}
