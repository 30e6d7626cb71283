// What feeds `signal` may stop at its first item, and no sooner.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> [input]gate;
        source_iter([6, 7, 8]) -> inspect(|n: &u32| println!("in {n}")) -> filter(|n| *n > 6) -> [signal]gate;
        gate = defer_signal() -> for_each(|it| println!("{it:?}"));
    };
    flow.run_tick_sync();
}
