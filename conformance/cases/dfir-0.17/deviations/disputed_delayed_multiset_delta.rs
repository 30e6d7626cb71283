// In this engine, `multiset_delta` after a delay does not compile.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> defer_tick() -> multiset_delta() -> for_each(|n: u32| println!("{n}"));
    };
    flow.run_available_sync();
}
