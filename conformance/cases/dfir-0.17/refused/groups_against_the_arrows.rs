// Refused: a later group feeds an earlier one.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([1]) -> singleton();
        source_iter([1]) -> map(|n: i32| n + #{1} total) -> for_each(|n| println!("{}", n + #{0} total));
    };
    flow.run_tick_sync();
}
