// Nothing wants what the join emits, but all that feeds `build` still runs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n| (0, n)) -> [build]rows;
        source_iter([(0, 2)]) -> [probe]rows;
        rows = join_multiset_half() -> [input]gate;
        source_iter(None::<()>) -> [single]gate;
        gate = cross_singleton() -> for_each(|_| println!("out"));
    };
    flow.run_tick_sync();
}
