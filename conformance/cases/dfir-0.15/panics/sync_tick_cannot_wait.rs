fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> map(|_| std::future::pending::<u32>()) -> resolve_futures_blocking()
            -> for_each(|n| println!("{n}"));
    };
    flow.run_tick_sync();
}
