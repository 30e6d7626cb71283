// In this engine, a loop drains a handoff before its readers have run.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        held = source_iter([3]) -> handoff();
        other = source_iter([1]);
        loop {
            other -> batch() -> null();
            held -> batch() -> null();
        };
        iter_ref(#held) -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
}
