// Stamps each line with the time at which it came.
use dfir_rs::dfir_syntax;

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_syntax! {
        source_stdin()
            -> map(Result::unwrap)
            -> for_each(|line: String| println!("{} {line}", chrono::Utc::now()));
    };
    flow.run().await;
}
