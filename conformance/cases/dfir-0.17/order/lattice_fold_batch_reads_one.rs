// What feeds `signal` may stop at its first item, and no sooner.
use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> map(Max::<u8>::new) -> [input]gate;
        source_iter([6, 7, 8]) -> inspect(|n: &u32| println!("in {n}")) -> filter(|n| *n > 6) -> [signal]gate;
        gate = _lattice_fold_batch::<Max<u8>>() -> for_each(|it| println!("{it:?}"));
    };
    flow.run_tick_sync();
}
