// In this engine, a reference from a loop to a later pipeline does not compile.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1]) -> tee();
        loop {
            items -> batch() -> null();
            items -> batch() -> for_each(|n| println!("{}", n + #offset));
        };
        offset = source_iter([5]) -> singleton();
    };
    flow.run_available_sync();
}
