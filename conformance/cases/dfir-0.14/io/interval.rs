use std::time::{Duration, Instant};

#[dfir_rs::main]
async fn main() {
    let start = Instant::now();
    let (beats, mut heard) = tokio::sync::mpsc::unbounded_channel();
    let mut flow = dfir_rs::dfir_syntax! {
        source_interval(Duration::from_millis(40)) -> enumerate::<'static>()
            -> for_each(|(n, _)| beats.send(n).unwrap());
    };
    let listen = async {
        for _ in 0..4 {
            println!("beat {:?}", heard.recv().await);
        }
    };
    tokio::select! {
        _ = flow.run_async() => unreachable!(),
        () = listen => println!("{}", start.elapsed() >= Duration::from_millis(120)),
    }
}
