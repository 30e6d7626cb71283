use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        rows = _lattice_join_fused_join::<Max<u8>, Max<u8>>() -> for_each(|_| println!("joined"));
        pairs = source_iter([(1u8, Max::new(2u8))]) -> sort() -> tee();
        pairs -> [0]rows;
        pairs -> [1]rows;
    };
    flow.run_available_sync();
}
