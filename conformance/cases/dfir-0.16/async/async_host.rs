// Drives flows through the async API: batches, a served flow under a time-out, and an erased flow.
use dfir_rs::dfir_syntax;
use dfir_rs::scheduled::context::DfirErased;
use dfir_rs::util::{collect_ready_async, iter_batches_stream, unbounded_channel};
use std::time::Duration;

fn greeter(name: String) -> DfirErased {
    dfir_syntax! { initialize() -> for_each(|()| println!("hello {name}")); }.into_erased()
}

#[dfir_rs::main]
async fn main() {
    let (out, mut sums) = unbounded_channel::<(u64, u32)>();
    let mut batched = dfir_syntax! {
        source_stream(iter_batches_stream(1..=5u32, 2))
            -> fold(|| 0, |sum: &mut u32, n| *sum += n)
            -> for_each(|sum| out.send((context.current_tick().0, sum)).unwrap());
    };
    batched.run_available().await;
    println!("{:?}", collect_ready_async::<Vec<_>, _>(&mut sums).await);

    let (requests, incoming) = unbounded_channel::<&str>();
    let mut server = dfir_syntax! {
        source_stream(incoming) -> enumerate::<'static>() -> for_each(|(i, s)| println!("{i} {s}"));
    };
    let client = requests.clone();
    tokio::task::spawn_local(async move { client.send("late").unwrap() });
    requests.send("early").unwrap();
    let served = tokio::time::timeout(Duration::from_millis(20), server.run()).await;
    println!("timed out: {}", served.is_err());

    let mut shared = 0;
    let mut counting = dfir_syntax! {
        source_iter([5, 6]) -> inspect(|_| shared += 1) -> sort() -> for_each(|n| println!("{n} of {shared}"));
    };
    counting.run_tick().await;
    println!("{}", greeter("flow".to_string()).run_tick().await);
}
