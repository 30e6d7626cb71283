// An edit through `#mut` reaches the output, and is gone in the next tick.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        total = source_iter([10]) -> persist::<'static>() -> singleton();
        source_iter([1, 2]) -> for_each(|n: i32| *#mut total += n);
        total -> for_each(|n| println!("{n}"));
    };
    for _ in 0..2 {
        println!("work: {}", flow.run_tick_sync());
    }
}
