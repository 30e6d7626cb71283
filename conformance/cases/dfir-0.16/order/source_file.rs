// A file's lines come in their order.
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_file("lines.txt") -> for_each(|line| println!("{line}"));
    };
    let _ = tokio::time::timeout(std::time::Duration::from_millis(250), flow.run()).await;
}
