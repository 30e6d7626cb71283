// Keys come in any order.
use dfir_rs::lattices::{Max, map_union::MapUnionSingletonMap};

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> map(|n: u32| (n % 2, Max::new(n))) -> [0]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> map(|n: u32| (n % 2, Max::new(n))) -> [1]both;
        both = _lattice_join_fused_join::<Max<u32>, Max<u32>>()
            -> for_each(|row: MapUnionSingletonMap<u32, _>| println!("out {}", row.into_reveal().0));
    };
    flow.run_tick_sync();
}
