// Old items come again in any order, and the new ones follow in theirs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32, 4]) -> defer_tick() -> items;
        items = union() -> [pos]rest;
        source_iter([9u32]) -> [neg]rest;
        rest = difference::<'static, 'tick>() -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick();
    println!("tick");
    flow.run_tick();
}
