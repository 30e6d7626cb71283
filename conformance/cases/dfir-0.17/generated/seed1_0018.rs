use dfir_rs::lattices::Max;
use dfir_rs::lattices::{Pair, map_union::MapUnionSingletonMap};
type Item = (u32, u32);

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        tee11 = source_iter([(1, 2), (2, 0), (0, 2), (2, 0)]) -> tee();
        lattice_join_fused_join1 = _lattice_join_fused_join::<'tick, 'static, Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) })
            -> [pos]difference5;
        tee11 -> map(|(k, v): Item| (k, Max::new(v))) -> [0]lattice_join_fused_join1;
        tee11 -> map(|(k, v): Item| (k, Max::new(v))) -> [1]lattice_join_fused_join1;
        tee11 -> [neg]difference5;
        difference5 = difference::<'tick, 'static>()
            -> for_each(|x: Item| println!("{} a {x:?}", context.current_tick()));
        tee11
            -> scan(|| 0u32, |sum: &mut u32, (k, v): Item| { *sum += v; (*sum < 12).then_some((k, *sum)) })
            -> for_each(|x: Item| println!("{} b {x:?}", context.current_tick()));
        loop {
            loop {
                union7 = union() -> tee();
                union7 -> filter_map(|(k, v): Item| (v > 0).then_some((k, v / 2))) -> defer_tick()
                    -> [1]union7;
                union7 -> identity()
                    -> for_each(|x: Item| println!("{} c {x:?}", context.current_tick()));
                batch_eager12 -> batch() -> [0]union7;
            };
            batch_eager12 = tee11 -> batch_eager();
        };
    };
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
    flow.run_available_sync();
    println!("--");
}
