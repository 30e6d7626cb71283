// Refused: `state` needs both its outputs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> map(dfir_rs::lattices::Max::new) -> state::<dfir_rs::lattices::Max<u8>>() -> null();
    };
    flow.run_tick_sync();
}
