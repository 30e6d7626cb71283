// The merge waits for all of its input, so it cannot feed itself within a tick.
use hydroflow::lattices::Max;

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([Max(1u32)]) -> items;
        items = merge() -> lattice_merge::<'tick, Max<u32>>() -> tee();
        items -> filter(|max: &Max<u32>| max.0 > 1) -> items;
        items -> for_each(|max: Max<u32>| println!("{}", max.0));
    };
    flow.run_tick();
}
