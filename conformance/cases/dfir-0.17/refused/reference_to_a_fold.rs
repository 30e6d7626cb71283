// Refused: only a handoff can be referred to.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([1]) -> fold(|| 0, |sum: &mut i32, n| *sum += n);
        initialize() -> for_each(|()| println!("{}", #total));
    };
    flow.run_tick_sync();
}
