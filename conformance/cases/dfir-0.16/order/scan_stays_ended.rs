// A `'static` scan that has ended needs nothing in later ticks.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> persist::<'static>() -> inspect(|n| println!("in {n}"))
            -> scan::<'static>(|| (), |_: &mut (), _: u32| None::<u32>)
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
    println!("tick");
    flow.run_tick_sync();
}
