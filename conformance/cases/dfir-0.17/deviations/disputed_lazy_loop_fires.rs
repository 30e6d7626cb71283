// In this engine, a loop with only `batch_lazy` inputs always runs.
fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        items = source_iter([1]);
        loop {
            items -> batch_lazy() -> for_each(|n| println!("inside {n}"));
        };
        source_iter([2]) -> for_each(|n| println!("outside {n}"));
    };
    flow.run_available_sync();
}
