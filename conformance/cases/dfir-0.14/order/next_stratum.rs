// Nothing passes until all has come, and then the items keep their order.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> next_stratum()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
}
