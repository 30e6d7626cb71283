// Each item may pass before the next has come, and none overtakes another.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> multiset_delta()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
