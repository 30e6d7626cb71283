// Nothing wants what these barriers emit, but all that is upstream of them still runs.
use dfir_rs::dfir_pipes::pull::Reduce;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        first = join_fused(Reduce::new(|a: &mut u32, n: u32| *a += n), Reduce::new(|a: &mut u32, n: u32| *a += n));
        first -> map(drop) -> all;
        source_iter([1]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n: u32| (0, n)) -> [0]first;
        source_iter([2]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n: u32| (0, n)) -> [1]first;
        second = join_fused_lhs(Reduce::new(|a: &mut u32, n: u32| *a += n));
        second -> map(drop) -> all;
        source_iter([3]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n: u32| (0, n)) -> [0]second;
        source_iter([1u32]) -> map(|n: u32| (0, n)) -> [1]second;
        third = join_fused_rhs(Reduce::new(|a: &mut u32, n: u32| *a += n));
        third -> map(drop) -> all;
        source_iter([1u32]) -> map(|n: u32| (0, n)) -> [0]third;
        source_iter([4]) -> inspect(|n: &u32| println!("in {n}")) -> map(|n: u32| (0, n)) -> [1]third;
        all = union() -> [input]gate;
        source_iter(None::<()>) -> [single]gate;
        gate = cross_singleton() -> for_each(|_| println!("out"));
    };
    flow.run_tick_sync();
}
