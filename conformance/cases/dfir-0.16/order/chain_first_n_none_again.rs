// With a limit of 0 the second input may be left unread in every tick.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32]) -> [0]both;
        source_iter([4u32]) -> persist::<'static>() -> inspect(|n| println!("in {n}")) -> [1]both;
        both = chain_first_n(0) -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
    println!("tick");
    flow.run_tick_sync();
}
