// In this engine, `singleton` or `optional` before `defer_tick` does not compile.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> optional() -> defer_tick() -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
}
