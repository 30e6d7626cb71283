// Feeds the output of a difference straight back into its own negative input.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        winners = difference() -> tee();
        source_iter(1..4) -> [pos]winners;
        winners -> map(|n: i32| n + 1) -> [neg]winners;
        winners -> for_each(|n| println!("tick {}: {n}", context.current_tick().0));
    };
    flow.run_tick_sync();
}
