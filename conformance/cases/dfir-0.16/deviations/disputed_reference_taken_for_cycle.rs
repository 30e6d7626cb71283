fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([1, 2]) -> fold(|| 0, |sum: &mut i32, n: i32| *sum += n);
        items = source_iter([10]) -> map(|n| n + #total);
        total -> both;
        items -> both;
        both = union() -> sort() -> for_each(|n| println!("{n}"));
    };
    flow.run_available_sync();
}
