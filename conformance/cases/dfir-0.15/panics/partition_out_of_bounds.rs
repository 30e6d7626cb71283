fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        sides = source_iter([1usize, 5]) -> partition(|n: &usize, _| *n);
        sides[0] -> null();
        sides[1] -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
}
