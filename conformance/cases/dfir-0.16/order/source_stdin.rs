// The lines of standard input come in their order.
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_stdin() -> for_each(|line: std::io::Result<String>| println!("{}", line.unwrap()));
    };
    let _ = tokio::time::timeout(std::time::Duration::from_millis(250), flow.run()).await;
}
