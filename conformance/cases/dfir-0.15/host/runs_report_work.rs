#[dfir_rs::main]
async fn main() {
    let (sender, items) = dfir_rs::util::unbounded_channel::<u32>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(items) -> for_each(|n| println!("{n} in {}", context.current_tick()));
    };
    println!("{}", flow.run_available_sync());
    println!("{}", flow.run_available_sync());
    sender.send(1).unwrap();
    println!("{}", flow.run_available().await);
    println!("{}", flow.run_tick().await);
    sender.send(2).unwrap();
    println!("{}", flow.run_tick().await);
}
