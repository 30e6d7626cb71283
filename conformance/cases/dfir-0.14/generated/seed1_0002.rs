use dfir_rs::compiled::pull::HalfMultisetJoinState;
use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let (send1, input1) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(input0) -> [0]cross_join2;
        tee17 = source_stream(input1) -> tee();
        tee17 -> [1]cross_join2;
        cross_join2 = cross_join::<'static, HalfMultisetJoinState>()
            -> map(|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)) -> [0]union9;
        source_iter([(0, 0), (0, 0), (1, 1)]) -> map(|(k, v): Item| (k, Max::new(v)))
            -> [1]lattice_join_fused_join5;
        lattice_join_fused_join5 = _lattice_join_fused_join::<'tick, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
        tee17 -> map(|(k, v): Item| (k, Max::new(v))) -> [0]lattice_join_fused_join5;
        union9 = union() -> tee();
        union9 -> map(|(k, v): Item| ((k + 1) % 3, v)) -> unique() -> defer_tick() -> [1]union9;
        union9 -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        initialize() -> map(|(): ()| (1u32, 1u32))
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(0, 2)] { send1.send(x).unwrap(); }
    flow.run_tick();
    for x in [(0, 1), (0, 4)] { send0.send(x).unwrap(); }
    for x in [(2, 2), (1, 0)] { send1.send(x).unwrap(); }
    flow.run_tick();
}
