// Nothing passes until all has come, and then there is one order only.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> sort()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
