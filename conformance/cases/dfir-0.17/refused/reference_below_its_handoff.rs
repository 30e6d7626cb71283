// Refused: an operator refers to a handoff that it drains.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([1]) -> singleton();
        total -> for_each(|n: i32| println!("{}", n + #total));
    };
    flow.run_tick_sync();
}
