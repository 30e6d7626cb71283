// lattice_join is an equijoin, whatever other keys each side has.
use hydroflow::lattices::Max;

fn main() {
    let mut flow = hydroflow::hydroflow_syntax! {
        source_iter([(0, Max(1)), (1, Max(2))]) -> [0]rows;
        source_iter([(1, Max(3))]) -> [1]rows;
        rows = lattice_join::<Max<u8>, Max<u8>>() -> for_each(|row| println!("{row:?}"));
    };
    flow.run_available();
}
