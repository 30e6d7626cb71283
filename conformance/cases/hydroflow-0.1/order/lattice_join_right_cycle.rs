// Neither input is a barrier, so a match may bring the right side its next key.
use hydroflow::lattices::Max;

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([0u32]) -> keys;
        keys = merge() -> map(|key: u32| (key, Max(0u32))) -> [1]both;
        source_iter([0u32]) -> map(|key: u32| (key, Max(0u32))) -> [0]both;
        both = lattice_join::<Max<u32>, Max<u32>>() -> map(|(key, _)| key) -> tee();
        both -> map(|key: u32| key + 1) -> inspect(|key: &u32| println!("next {key}")) -> keys;
        both -> for_each(|key| println!("out {key}"));
    };
    flow.run_tick();
}
