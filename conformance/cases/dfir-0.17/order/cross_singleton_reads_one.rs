// What feeds `single` may stop at its first item, and no sooner.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> [input]both;
        source_iter([6, 7, 8]) -> inspect(|n: &u32| println!("in {n}")) -> filter(|n| *n > 6) -> [single]both;
        both = cross_singleton() -> for_each(|(a, b)| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
