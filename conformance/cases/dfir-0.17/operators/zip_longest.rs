// The leftovers of either side follow the pairs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2, 3]) -> persist::<'static>() -> [0]pairs;
        source_iter(['a']) -> rights;
        source_iter('b'..='f') -> defer_tick() -> rights;
        rights = union() -> [1]pairs;
        pairs = zip_longest() -> for_each(|it| println!("{it:?}"));
    };
    for _ in 0..3 {
        println!("work: {}", flow.run_tick_sync());
    }
}
