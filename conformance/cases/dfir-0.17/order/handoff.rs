// A handoff waits for all its items, and keeps their order.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> both;
        source_iter([3]) -> both;
        both = union() -> handoff() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
