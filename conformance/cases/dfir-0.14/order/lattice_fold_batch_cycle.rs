// The input is no barrier, so the signal is read while a cycle can still bring items.
use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([2u32]) -> items;
        items = union() -> map(Max::new) -> [input]batch;
        initialize() -> [signal]batch;
        batch = _lattice_fold_batch::<Max<u32>>()
            -> map(|max: Max<u32>| max.into_reveal()) -> filter(|n: &u32| *n > 0) -> tee();
        batch -> inspect(|n: &u32| println!("back {n}")) -> filter(|n: &u32| *n > 2) -> items;
        batch -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
}
