// Nothing wants what these barriers emit, but all that is upstream of them still runs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        first = sort();
        first -> map(drop) -> all;
        source_iter([1]) -> inspect(|n: &u32| println!("in {n}")) -> first;
        second = sort_by_key(|n: &u32| n);
        second -> map(drop) -> all;
        source_iter([2]) -> inspect(|n: &u32| println!("in {n}")) -> second;
        third = zip_longest();
        third -> map(drop) -> all;
        source_iter([3]) -> inspect(|n: &u32| println!("in {n}")) -> [0]third;
        source_iter([4]) -> inspect(|n: &u32| println!("in {n}")) -> [1]third;
        all = union() -> [input]gate;
        source_iter(None::<()>) -> [single]gate;
        gate = cross_singleton() -> for_each(|_| println!("out"));
    };
    flow.run_tick_sync();
}
