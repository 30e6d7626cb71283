// In this engine, an unrelated loop ends a nested one early.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        start = source_iter([2u32]);
        loop {
            given = start -> batch();
            loop {
                given -> batch() -> all;
                all = union() -> tee();
                all -> filter_map(|n: u32| n.checked_sub(1)) -> next_iteration() -> all;
                all -> for_each(|n| println!("{n}"));
            };
        };
        other = source_iter([7u32]);
        loop {
            passed = other -> batch();
        };
        passed -> all_iterations() -> null();
    };
    flow.run_tick();
}
