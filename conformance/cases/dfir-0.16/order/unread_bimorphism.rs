// Neither input is a barrier, so what feeds them may be left undone when nothing wants the result.
use dfir_rs::lattices::set_union::*;
use std::collections::BTreeSet;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        known = source_iter([0u32]) -> map(SetUnionSingletonSet::new_from) -> state::<SetUnionBTreeSet<u32>>();
        known -> null();
        source_iter([1]) -> inspect(|n: &u32| println!("left {n}")) -> map(SetUnionSingletonSet::new_from) -> [0]pairs;
        source_iter([2]) -> inspect(|n: &u32| println!("right {n}")) -> map(SetUnionSingletonSet::new_from) -> [1]pairs;
        pairs = lattice_bimorphism(CartesianProductBimorphism::<BTreeSet<_>>::default(), #known, #known)
            -> map(|_: SetUnionBTreeSet<(u32, u32)>| ()) -> [input]gate;
        source_iter(None::<()>) -> [single]gate;
        gate = cross_singleton() -> for_each(|_| println!("out"));
    };
    flow.run_tick_sync();
}
