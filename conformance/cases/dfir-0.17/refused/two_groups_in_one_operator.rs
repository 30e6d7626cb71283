// Refused: an operator would have to run before itself.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([1]) -> singleton();
        initialize() -> for_each(|()| println!("{} {}", #{0} total, #{1} total));
    };
    flow.run_tick_sync();
}
