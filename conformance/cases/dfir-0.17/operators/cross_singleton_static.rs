// With `'static`, the first item of `single` serves in every later tick.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> persist::<'static>() -> [input]both;
        source_iter([7]) -> defer_tick() -> singles;
        source_iter([8]) -> defer_tick() -> defer_tick() -> singles;
        singles = union() -> [single]both;
        both = cross_singleton::<'static>() -> for_each(|pair| println!("{pair:?}"));
    };
    for _ in 0..4 {
        println!("work: {}", flow.run_tick_sync());
    }
}
