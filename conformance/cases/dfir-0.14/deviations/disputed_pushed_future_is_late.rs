fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1]) -> tee();
        items -> null();
        items -> map(std::future::ready) -> resolve_futures()
            -> for_each(|n| println!("{n} in tick {}", context.current_tick()));
    };
    flow.run_available();
}
