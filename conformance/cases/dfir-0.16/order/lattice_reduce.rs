// Off a cycle, the lattice comes out once, after all its items.
use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> map(Max::new)
            -> lattice_reduce()
            -> for_each(|max: Max<u32>| println!("out {}", max.into_reveal()));
    };
    flow.run_tick_sync();
}
