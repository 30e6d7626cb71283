#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_interval(std::time::Duration::from_secs(3600)) -> enumerate::<'static>()
            -> for_each(|(n, ())| println!("hour {n}"));
    };
    flow.run().await;
}
