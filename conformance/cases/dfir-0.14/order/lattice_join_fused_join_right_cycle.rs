// Neither input is a barrier, so a match may bring the right side its next key.
use dfir_rs::lattices::{Max, map_union::MapUnionSingletonMap};

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([0u32]) -> keys;
        keys = union() -> map(|key: u32| (key, Max::new(0u32))) -> identity::<(u32, Max<u32>)>() -> [1]both;
        source_iter([0u32, 1]) -> map(|key: u32| (key, Max::new(0u32))) -> identity::<(u32, Max<u32>)>() -> [0]both;
        both = _lattice_join_fused_join::<Max<u32>, Max<u32>>()
            -> map(|row: MapUnionSingletonMap<u32, _>| row.into_reveal().0) -> unique() -> tee();
        both -> map(|key: u32| key + 1) -> inspect(|key: &u32| println!("next {key}")) -> keys;
        both -> for_each(|key| println!("out {key}"));
    };
    flow.run_tick();
}
