// Stamps each line with the time at which it came.
use dfir_rs::dfir_syntax;

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_syntax! {
        source_stdin() -> for_each(|line| println!("{} {}", chrono::Utc::now(), line.unwrap()));
    };
    flow.run().await;
}
