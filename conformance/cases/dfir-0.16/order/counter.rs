// Each item may pass before the next has come, and none overtakes another.
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1, 2]) -> inspect(|n: &u32| println!("in {n}")) -> items;
        source_iter([3u32]) -> items;
        items = union()
            -> _counter("seen", std::time::Duration::from_secs(60))
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_tick_sync();
    // The task that reports the count never gets a turn.
    std::process::exit(0);
}
