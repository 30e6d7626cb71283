// A pair comes as soon as both its items have, and a leftover once the other side has ended.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2, 3]) -> inspect(|n: &u32| println!("in {n}")) -> [0]pairs;
        source_iter([7]) -> [1]pairs;
        pairs = zip_longest() -> for_each(|it| println!("{it:?}"));
    };
    flow.run_tick_sync();
}
