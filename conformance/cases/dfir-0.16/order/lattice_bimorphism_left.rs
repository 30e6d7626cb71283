// A result that keeps an order shows the order of the left input.
use dfir_rs::lattices::set_union::*;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> map(SetUnionSingletonSet::new_from) -> [0]pairs;
        source_iter(None::<SetUnionSingletonSet<u32>>) -> [1]pairs;
        known = source_iter([0u32]) -> map(SetUnionSingletonSet::new_from) -> state::<SetUnionBTreeSet<u32>>();
        known -> null();
        pairs = lattice_bimorphism(CartesianProductBimorphism::<Vec<_>>::default(), #known, #known)
            -> for_each(|set: SetUnionVec<(u32, u32)>| for pair in set.into_reveal() { println!("{}", pair.0) });
    };
    flow.run_tick_sync();
}
