fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        sides = source_iter([1]) -> demux(|n, var_args!(only)| only.give(n));
        sides[only] -> for_each(|x| println!("{x:?}"));
    };
    flow.run_available_sync();
}
