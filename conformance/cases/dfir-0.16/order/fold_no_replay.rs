// The result waits for all the items, and holds them in whichever order the union gave.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> fold_no_replay(|| 0, |all: &mut u32, n: u32| *all = *all * 10 + n)
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
