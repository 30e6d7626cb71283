use dfir_rs::tokio::time::sleep;
use std::time::Duration;

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter(0..3) -> _counter("seen", Duration::from_millis(400));
    };
    flow.run_available().await;
    sleep(Duration::from_millis(10)).await;
    drop(flow);
    sleep(Duration::from_millis(500)).await;
    println!("done");
}
