// Refused: one reference has a group, and another has none.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([1]) -> singleton();
        initialize() -> for_each(|()| println!("{}", #{0} total));
        initialize() -> for_each(|()| println!("{}", #total));
    };
    flow.run_tick_sync();
}
