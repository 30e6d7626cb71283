// A lattice's fold is no barrier, so what it emits may make it grow.
use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> items;
        items = union() -> map(Max::new) -> lattice_fold(|| Max::new(0u32))
            -> map(|max: Max<u32>| max.into_reveal()) -> filter(|n: &u32| *n > 0) -> unique() -> tee();
        items -> filter(|n: &u32| *n < 3) -> map(|n: u32| n + 1) -> items;
        items -> for_each(|n| println!("{n}"));
    };
    flow.run_tick();
}
