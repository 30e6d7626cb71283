// In this engine, `state` emits again while its other output waits.
use dfir_rs::lattices::Max;

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        highest = source_iter([Max::new(1)]) -> state::<Max<u32>>();
        highest[state] -> for_each(|max: Max<u32>| println!("{}", max.into_reveal()));
        highest[items] -> map(|_| ()) -> sort() -> map(|()| dfir_rs::tokio::task::yield_now())
            -> resolve_futures_blocking() -> null();
    };
    flow.run_tick().await;
}
