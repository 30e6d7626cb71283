// `optional()` passes its item on only when its input has ended.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> filter(|n| *n == 1)
            -> optional() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
