// Futures that are woken together go on in any order, but the outputs keep theirs.
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2])
            -> map(|n| async move {
                dfir_rs::tokio::task::yield_now().await;
                println!("in {n}");
                n
            })
            -> resolve_futures_ordered()
            -> for_each(|n| println!("out {n}"));
    };
    flow.run_available().await;
}
