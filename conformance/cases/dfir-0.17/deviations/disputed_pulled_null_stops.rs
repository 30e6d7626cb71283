// In this engine, `null` before a `union` reads only one item.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n| println!("{n}")) -> null::<i32>() -> both;
        source_iter([9]) -> both;
        both = union() -> null();
    };
    flow.run_available_sync();
}
