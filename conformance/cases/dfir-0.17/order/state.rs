// `[state]` has the lattice only when the input has ended, but may overtake `[items]`.
use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u8]) -> both;
        source_iter([3, 4]) -> both;
        most = both -> map(Max::new) -> state::<'tick, Max<u8>>();
        both = union();
        most[items] -> for_each(|it| println!("{it:?}"));
        most[state] -> for_each(|it| println!("end {it:?}"));
    };
    flow.run_tick_sync();
}
