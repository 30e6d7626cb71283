fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1]) -> tee();
        items -> for_each(drop);
        items -> identity() -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
}
