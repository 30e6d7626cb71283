// In this engine, `sort` after a `tee` in a loop makes the macro panic.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        numbers = source_iter([2, 1]);
        loop {
            both = numbers -> batch() -> tee();
            both -> sort() -> for_each(|n| println!("{n}"));
            both -> null();
        };
    };
    flow.run_available();
}
