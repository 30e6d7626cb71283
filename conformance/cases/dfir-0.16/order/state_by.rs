// Which items make the lattice grow depends on the order that the union gave.
use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> state_by::<Max<u32>>(Max::new, Default::default)
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
