// An argument is evaluated in every tick, so it edits the handoff even if no item comes.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([10]) -> persist::<'static>() -> singleton();
        source_iter([1, 2]) -> map({ let n = #mut total; *n += 5; let n = *n; move |x: i32| x + n })
            -> fold(|| 0, |sum: &mut i32, n| *sum += n) -> handoff() -> [0]both;
        total -> [1]both;
        both = zip() -> for_each(|pair| println!("{pair:?}"));
    };
    for _ in 0..2 {
        println!("work: {}", flow.run_tick_sync());
    }
}
