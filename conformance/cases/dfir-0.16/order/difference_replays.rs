// A later tick replays the items in the order in which they first came.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> items;
        source_iter([2u32]) -> items;
        source_iter([3u32]) -> defer_tick() -> items;
        items = union() -> [pos]rest;
        source_iter([9u32]) -> [neg]rest;
        rest = difference::<'static, 'tick>() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
    println!("tick");
    flow.run_tick_sync();
}
