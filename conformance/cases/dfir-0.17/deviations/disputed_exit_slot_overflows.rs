// In this engine, a `singleton` at the exit of a nested loop panics.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([2u32]);
        loop {
            outer = items -> batch();
            loop {
                outer -> batch() -> round;
                round = union() -> tee();
                round -> filter(|n: &u32| *n > 1) -> map(|n| n - 1) -> defer_tick() -> round;
                latest = round -> singleton();
            };
            latest -> all_iterations() -> for_each(|n| println!("{n}"));
        };
    };
    flow.run_available_sync();
}
