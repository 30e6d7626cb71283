// In this engine, an item that is not deferred comes a tick late.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> sort() -> all;
        all = union() -> tee();
        all -> filter(|n| *n == 1) -> map(|_| 2) -> again;
        all -> filter(|_| false) -> defer_tick() -> again;
        again = union() -> all;
        all -> for_each(|n| println!("{} {n}", context.current_tick()));
    };
    flow.run_tick();
    flow.run_tick();
}
