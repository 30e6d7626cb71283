use hydroflow::hydroflow_syntax;
use std::collections::BTreeMap;
use std::time::Duration;
use tokio::time::timeout;

#[hydroflow::main]
async fn main() {
    let mut flow = hydroflow_syntax! {
        lines = source_file("words.txt") -> inspect(|line| println!("{line:?}")) -> tee();
        lines -> dest_file("fresh.txt", false);
        lines -> map(|line: String| line.to_uppercase()) -> dest_file("log.txt", true);
    };
    let _ = timeout(Duration::from_millis(400), flow.run_async()).await;

    let mut flow = hydroflow_syntax! {
        source_json::<BTreeMap<String, Vec<u8>>>("table.json") -> for_each(|it| println!("{it:?}"));
    };
    flow.run_tick();
    flow.run_tick();
}
