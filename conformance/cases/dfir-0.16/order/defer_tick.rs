// Items keep their order through both kinds of delay.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> defer_tick()
            -> defer_tick_lazy()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
    println!("tick");
    flow.run_tick_sync();
    println!("tick");
    flow.run_tick_sync();
}
