// Refused: a `mut` reference shares its group with another.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([1]) -> singleton();
        initialize() -> for_each(|()| *#mut total += 1);
        initialize() -> for_each(|()| println!("{}", #total));
    };
    flow.run_tick_sync();
}
