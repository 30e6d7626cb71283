// One item passes through `optional()`, and a second in one tick is a panic.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> both;
        source_iter([2, 3]) -> defer_tick() -> both;
        both = union() -> optional() -> for_each(|n| println!("{n}"));
    };
    for _ in 0..2 {
        println!("work: {}", flow.run_tick_sync());
    }
}
