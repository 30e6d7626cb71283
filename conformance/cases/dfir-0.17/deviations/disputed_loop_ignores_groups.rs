// In this engine, a loop runs ahead of an earlier access group.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([5]) -> singleton();
        items = source_iter([1]) -> tee();
        loop {
            items -> batch() -> null();
            items -> batch() -> for_each(|_| println!("{}", #{1} total));
        };
        source_iter([1]) -> for_each(|n| *#{0} mut total += n);
    };
    flow.run_available_sync();
}
