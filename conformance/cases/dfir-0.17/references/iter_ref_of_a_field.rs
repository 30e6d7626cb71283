// `iter_ref` calls `.iter()` on any expression that has a reference in it.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        pair = source_iter([(vec![4, 5], 'x')]) -> persist::<'static>() -> singleton();
        iter_ref(#pair.0) -> for_each(|n: &i32| println!("{n}{}", #pair.1));
    };
    for _ in 0..2 {
        println!("work: {}", flow.run_tick_sync());
    }
}
