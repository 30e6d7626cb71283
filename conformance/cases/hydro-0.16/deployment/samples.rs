// A sample is taken only when the timer fires. Items come at 0, 7, 14 and 21 s, and samples at 0, 10 and 20 s.
use hydro_deploy::Deployment;
use hydro_lang::live_collections::stream::ExactlyOnce;
use hydro_lang::prelude::*;
use std::time::Duration;

#[tokio::main]
async fn main() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let items = process
        .source_interval(q!(Duration::from_secs(7)), nondet!(/** a clock */))
        .enumerate()
        .filter_map(q!(|(i, _)| (i > 0).then_some(i)));
    items
        .clone()
        .count()
        .sample_every(q!(Duration::from_secs(10)), nondet!(/** a poll */))
        .assume_retries::<ExactlyOnce>(nondet!(/** each poll is printed */))
        .for_each(q!(|count| println!("{} so far", count)));
    items
        .sample_every(q!(Duration::from_secs(10)), nondet!(/** a poll */))
        .assume_retries::<ExactlyOnce>(nondet!(/** each poll is printed */))
        .for_each(q!(|item| println!("{} came with a poll", item)));

    let mut deployment = Deployment::new();
    let _nodes = flow.with_process(&process, deployment.Localhost()).deploy(&mut deployment);
    deployment.run_until(tokio::time::sleep(Duration::from_secs(25))).await.unwrap();
}
