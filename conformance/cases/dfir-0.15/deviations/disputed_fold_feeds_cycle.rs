// Feeds a fold into a cycle that needs three passes, and stops itself after twenty items.
fn main() {
    let mut seen = 0;
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([2]) -> fold::<'static>(|| 0, |sum: &mut u32, n: u32| *sum += n) -> counter;
        counter = union() -> tee();
        counter -> filter_map(|n: u32| n.checked_sub(1)) -> counter;
        counter -> for_each(|n| {
            println!("{n}");
            seen += 1;
            if seen == 20 {
                println!("still running");
                std::process::exit(3);
            }
        });
    };
    flow.run_tick_sync();
}
