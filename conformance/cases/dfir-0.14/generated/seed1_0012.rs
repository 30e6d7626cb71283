use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
type Item = (u32, u32);

fn main() {
    let (send0, input0) = dfir_rs::util::unbounded_channel::<Item>();
    let mut flow = dfir_rs::dfir_syntax! {
        partition1 = source_stream(input0) -> partition(|x: &Item, n: usize| x.1 as usize % n);
        tee14 = partition1[1] -> sort() -> tee();
        unzip3 = tee14 -> map(|(k, v): Item| ((k, v), (v, k))) -> unzip();
        tee14 -> sort() -> [pos]anti_join7;
        partition1[0] -> sort() -> map(|(k, _): Item| k) -> [neg]anti_join7;
        anti_join7 = anti_join::<'tick, 'static>() -> map(|(k, v): Item| (k, Max::new(v)))
            -> [1]lattice_join_fused_join9;
        lattice_join_fused_join9 = _lattice_join_fused_join::<'tick, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        unzip3[1] -> map(|(k, v): Item| (k, Max::new(v))) -> [0]lattice_join_fused_join9;
        unzip3[0] -> fold_keyed::<'static>(|| 1u32, |a: &mut u32, v: u32| *a = (*a + v) % 100)
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
    };
    for x in [(2, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
    flow.run_available();
    println!("--");
    for x in [(1, 1)] { send0.send(x).unwrap(); }
    flow.run_available();
    println!("--");
}
