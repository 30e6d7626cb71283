// Nothing wants what these barriers emit, but all that is upstream of them still runs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        first = fold(|| 0, |a: &mut u32, n: u32| *a += n);
        first -> map(drop) -> all;
        source_iter([1]) -> inspect(|n: &u32| println!("in {n}")) -> first;
        second = fold_no_replay(|| 0, |a: &mut u32, n: u32| *a += n);
        second -> map(drop) -> all;
        source_iter([2]) -> inspect(|n: &u32| println!("in {n}")) -> second;
        third = fold_keyed(|| 0, |a: &mut u32, n: u32| *a += n);
        third -> map(drop) -> all;
        source_iter([3]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n: u32| (0, n)) -> third;
        all = union() -> [input]gate;
        source_iter(None::<()>) -> [single]gate;
        gate = cross_singleton() -> for_each(|_| println!("out"));
    };
    flow.run_tick_sync();
}
