// Keys come in any order, once both sides are complete.
use dfir_rs::dfir_pipes::pull::Reduce;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> map(|n: u32| (n % 2, n)) -> [0]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> map(|n: u32| (n % 2, n)) -> [1]both;
        both = join_fused(
            Reduce::new(|all: &mut u32, n: u32| *all = *all * 10 + n),
            Reduce::new(|all: &mut u32, n: u32| *all = *all * 10 + n)
        )
            -> for_each(|(_, (a, b))| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
