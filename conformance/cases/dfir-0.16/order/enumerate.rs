// The numbers follow whichever order the union gave.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> enumerate()
            -> for_each(|(a, b)| println!("out {a} {b}"));
    };
    flow.run_tick_sync();
}
