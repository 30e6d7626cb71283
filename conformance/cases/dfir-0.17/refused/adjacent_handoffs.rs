// Refused: only a `tee` with one output is between two handoffs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> handoff() -> tee() -> optional() -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
}
