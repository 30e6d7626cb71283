// With a limit of 0 the second input may be left unread. The first is a barrier.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> [0]both;
        source_iter([4, 5]) -> inspect(|n: &u32| println!("right {n}")) -> [1]both;
        both = chain_first_n(0)
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
