// In this engine, `null` as a source ignores its type.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> [pos]rest;
        null::<u32>() -> [neg]rest;
        rest = difference() -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
}
