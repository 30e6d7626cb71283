// In this engine, a handoff is drained before a reader that shares a `union` with it.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        held = source_iter([5]) -> optional();
        held -> both;
        source_iter([1]) -> map(|n| n + #held.unwrap_or(100)) -> both;
        both = union() -> sort() -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
}
