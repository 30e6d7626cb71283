use dfir_rs::tokio::time::sleep;
use std::time::Duration;

#[dfir_rs::main]
async fn main() {
    let (send, numbers) = dfir_rs::util::unbounded_channel::<u32>();
    let mut flow = dfir_rs::dfir_syntax! {
        source_stream(numbers) -> _counter("seen", Duration::from_millis(400)) -> for_each(|n| println!("{n}"));
    };
    for (batch, pause) in [(vec![7, 7], 200), (vec![8], 400)] {
        batch.into_iter().for_each(|n| send.send(n).unwrap());
        flow.run_tick_sync();
        sleep(Duration::from_millis(pause)).await;
    }
}
