use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let (send3, input3) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> map(|(k, v): Item| (k, Max::new(v)))
            -> [0]lattice_join_fused_join2;
        source_stream(input1) -> map(|(k, v): Item| (k, Max::new(v)))
            -> [1]lattice_join_fused_join2;
        lattice_join_fused_join2 = _lattice_join_fused_join::<'tick, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> map(|(k, v): Item| (k, Max::new(v))) -> [0]lattice_join_fused_join7;
        source_stream(input3) -> map(|(k, v): Item| (k, Max::new(v)))
            -> [1]lattice_join_fused_join7;
        lattice_join_fused_join7 = _lattice_join_fused_join::<'tick, 'tick, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> persist::<'static>() -> sort()
            -> fold::<'tick>(|| (0u32, 0u32), |a: &mut (u32, u32), x: Item| *a = (a.0 + 1, (a.1 * 31 + x.0 * 100 + x.1) % 1000003))
            -> for_each(|x: (u32, u32)| println!("{} a {x:?}", context.current_tick()));
    };
    for x in [(1, 1), (1, 2), (1, 1), (1, 2)] { send0.send(x).unwrap(); }
    for x in [(0, 2), (0, 1), (0, 0), (0, 1)] { send1.send(x).unwrap(); }
    for x in [(1, 1), (1, 2), (0, 0), (0, 2), (0, 0)] { send3.send(x).unwrap(); }
    flow.run_tick();
    for x in (0..129u32).map(|i| (i % 97, i % 100)) { send0.send(x).unwrap(); }
    for x in [(0, 2), (1, 0), (0, 1)] { send1.send(x).unwrap(); }
    for x in [(1, 2), (0, 2)] { send3.send(x).unwrap(); }
    flow.run_tick();
    flow.run_tick();
}
