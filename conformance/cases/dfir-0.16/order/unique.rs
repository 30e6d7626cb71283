// The first of two equal items passes, whichever input of the union brought it.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([2u32]) -> items;
        items = union()
            -> unique()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
