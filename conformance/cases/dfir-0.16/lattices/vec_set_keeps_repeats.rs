use dfir_rs::lattices::set_union::*;
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 1, 2, 1])
            -> map(SetUnionSingletonSet::new_from)
            -> lattice_fold::<'tick>(SetUnionVec::<u32>::default)
            -> for_each(|set: SetUnionVec<u32>| println!("{:?}", set.into_reveal()));
    };
    flow.run_available_sync();
}
