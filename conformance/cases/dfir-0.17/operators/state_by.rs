// `[state]` has the lattice in every tick, even one with no items.
use dfir_rs::lattices::Max;

fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        levels = source_iter([1u8, 3, 2]) -> tee();
        ever = levels -> state_by::<'static, Max<u8>>(Max::new, Default::default);
        now = levels -> state_by::<'tick, Max<u8>>(Max::new, Default::default);
        ever[items] -> for_each(|it| println!("grew by {it:?}"));
        now[items] -> null();
        ever[state] -> [0]both;
        now[state] -> [1]both;
        both = zip() -> for_each(|pair| println!("{pair:?}"));
    };
    for _ in 0..2 {
        println!("work: {}", flow.run_tick_sync());
    }
}
