#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([1]) -> for_each(|n| println!("{n}"));
    };
    dfir_rs::tokio::task::spawn_local(async { println!("the other task") });
    flow.run_available().await;
    println!("after");
}
