// A file gets its lines in the order in which the union passed them on.
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1u32, 2]) -> items;
        source_iter([3u32]) -> items;
        items = union() -> map(|n: u32| n.to_string()) -> dest_file("lines.txt", false);
    };
    let _ = tokio::time::timeout(std::time::Duration::from_millis(250), flow.run()).await;
    print!("{}", std::fs::read_to_string("lines.txt").unwrap());
}
