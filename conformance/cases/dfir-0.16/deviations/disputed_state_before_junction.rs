use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> state_by::<'static, Max<u32>>(Max::new, Default::default) -> both;
        source_iter([1u32]) -> both;
        both = union() -> for_each(|n: u32| println!("{n}"));
    };
    flow.run_available_sync();
}
