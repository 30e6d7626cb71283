// Each tick replays the items in the order in which they first came.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> persist::<'static>()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
    println!("tick");
    flow.run_tick_sync();
}
