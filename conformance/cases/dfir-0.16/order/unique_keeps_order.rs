// An item is never passed after one that came later in every input.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([1u32, 3]) -> items;
        items = union()
            -> unique()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
