use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([Max::new(9)]) -> lattice_fold(|| Max::new(0)) -> null();
        source_iter([Max::new(1)]) -> lattice_fold(|| Max::new(0)) -> for_each(|m| println!("{m:?}"));
    };
    flow.run_available_sync();
}
