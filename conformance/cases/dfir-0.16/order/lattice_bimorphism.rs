// The result comes once, when both lattices are complete.
use dfir_rs::lattices::set_union::*;
use std::collections::BTreeSet;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        lhs = source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}"))
            -> map(SetUnionSingletonSet::new_from) -> state::<SetUnionBTreeSet<u32>>();
        rhs = source_iter([4]) -> inspect(|n: &u32| println!("right {n}"))
            -> map(SetUnionSingletonSet::new_from) -> state::<SetUnionBTreeSet<u32>>();
        lhs -> [0]pairs;
        rhs -> [1]pairs;
        pairs = lattice_bimorphism(CartesianProductBimorphism::<BTreeSet<_>>::default(), #lhs, #rhs)
            -> for_each(|set: SetUnionBTreeSet<(u32, u32)>| println!("out {}", set.into_reveal().len()));
    };
    flow.run_tick_sync();
}
