// The outputs of futures come in any order, each after its own item.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> map(std::future::ready)
            -> resolve_futures()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
}
