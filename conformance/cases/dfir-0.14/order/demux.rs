// What one item gives stays together, and may pass before the next item has come.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> demux(|n: u32, var_args!(all, none)| {
                all.give(n);
                all.give(n + 10);
                if n > 9 { none.give(n) }
            });
        items[all] -> for_each(|n| println!("out {n}"));
        items[none] -> null();
    };
    flow.run_tick();
}
