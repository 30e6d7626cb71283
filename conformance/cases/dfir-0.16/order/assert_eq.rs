// The assertion holds only if the union puts the 3 last.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> assert_eq([1, 2, 3])
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
