// A lattice's batch is no barrier, so it may stand on a cycle.
use hydroflow::lattices::Max;

fn main() {
    let (signal, signals) = hydroflow::util::unbounded_channel::<()>();
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([Max(2u32)]) -> items;
        items = merge() -> lattice_batch::<Max<u32>>(signals) -> tee();
        items -> filter(|max: &Max<u32>| max.0 > 2) -> items;
        items -> for_each(|max: Max<u32>| println!("{}", max.0));
    };
    signal.send(()).unwrap();
    flow.run_tick();
}
