// An argument is evaluated in every tick, also in one that brings no item.
fn main() {
    let (tx, rx) = dfir_rs::util::unbounded_channel::<u32>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(rx) -> map({ println!("made"); |x| x + 1 }) -> for_each(|x| println!("{x}"));
    };
    flow.run_tick_sync();
    println!("-");
    flow.run_tick_sync();
    println!("-");
    tx.send(1).unwrap();
    flow.run_tick_sync();
}
