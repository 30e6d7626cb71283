// With no singleton, `input` may be left unread.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("left {n}")) -> [input]both;
        source_iter([]) -> inspect(|n: &u32| println!("right {n}")) -> [single]both;
        both = cross_singleton()
            -> for_each(|(a, b)| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
