// Keys come in any order.
use hydroflow::lattices::Max;

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> map(|n: u32| (n % 2, Max(n))) -> [0]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> map(|n: u32| (n % 2, Max(n))) -> [1]both;
        both = lattice_join::<Max<u32>, Max<u32>>()
            -> for_each(|(key, _)| println!("out {key}"));
    };
    flow.run_tick();
}
