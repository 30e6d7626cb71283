use std::time::Duration;

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_stdin() -> map(Result::unwrap) -> enumerate::<'static>()
            -> for_each(|(n, line)| println!("{n} {line:?}"));
    };
    let _ = tokio::time::timeout(Duration::from_millis(400), flow.run()).await;
}
