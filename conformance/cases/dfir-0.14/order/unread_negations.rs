// Nothing wants what these barriers emit, but all that is upstream of them still runs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        first = difference_multiset();
        first -> map(drop) -> all;
        source_iter([1u32]) -> [pos]first;
        source_iter([1]) -> inspect(|n: &u32| println!("in {n}")) -> [neg]first;
        second = anti_join_multiset();
        second -> map(drop) -> all;
        source_iter([1u32]) -> map(|n: u32| (0, n)) -> [pos]second;
        source_iter([2]) -> inspect(|n: &u32| println!("in {n}")) -> [neg]second;
        all = union() -> [input]gate;
        source_iter(None::<()>) -> [single]gate;
        gate = cross_singleton() -> for_each(|_| println!("out"));
    };
    flow.run_tick();
}
