// The lattice comes out once, after all its items and a signal.
use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> map(|n: u32| Max::new(n)) -> [input]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> [signal]both;
        both = _lattice_fold_batch::<Max<u32>>()
            -> for_each(|max: Max<u32>| println!("out {}", max.into_reveal()));
    };
    flow.run_tick_sync();
}
