// In this engine, `reduce_no_replay` after a `tee` loses a lone item.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1u32]) -> defer_tick() -> tee();
        items -> null();
        items -> reduce_no_replay(|sum: &mut u32, n| *sum += n) -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
}
