// Nothing wants what these barriers emit, but all that is upstream of them still runs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        first = reduce(|a: &mut u32, n: u32| *a += n);
        first -> map(drop) -> all;
        source_iter([1]) -> inspect(|n: &u32| println!("in {n}")) -> first;
        second = reduce_no_replay(|a: &mut u32, n: u32| *a += n);
        second -> map(drop) -> all;
        source_iter([2]) -> inspect(|n: &u32| println!("in {n}")) -> second;
        third = reduce_keyed(|a: &mut u32, n: u32| *a += n);
        third -> map(drop) -> all;
        source_iter([3]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n: u32| (0, n)) -> third;
        all = union() -> [input]gate;
        source_iter(None::<()>) -> [single]gate;
        gate = cross_singleton() -> for_each(|_| println!("out"));
    };
    flow.run_tick_sync();
}
