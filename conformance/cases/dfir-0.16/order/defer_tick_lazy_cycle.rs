// What goes round the cycle comes a tick later.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> items;
        items = union() -> inspect(|n| println!("out {n}")) -> map(|n: u32| n + 1) -> defer_tick_lazy() -> items;
    };
    flow.run_tick_sync();
    println!("tick");
    flow.run_tick_sync();
}
