// A pair does not wait for the end of `[1]`.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([7]) -> [0]pairs;
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> [1]pairs;
        pairs = zip_longest() -> for_each(|it| println!("{it:?}"));
    };
    flow.run_tick_sync();
}
