// What one item gives stays together, and may pass before the next item has come.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> flat_map(|n: u32| [n, n + 10])
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
