// A `singleton` is empty again in the next tick, and to use it then is a panic.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        step = source_iter([5]) -> singleton();
        source_iter([1]) -> persist::<'static>() -> for_each(|n: i32| println!("{}", n + #step));
    };
    for _ in 0..2 {
        println!("work: {}", flow.run_tick_sync());
    }
}
