use hydro_deploy::Deployment;
use hydro_lang::live_collections::stream::ExactlyOnce;
use hydro_lang::prelude::*;
use std::time::Duration;

#[tokio::main]
async fn main() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    process
        .source_interval(q!(Duration::from_secs(10)), nondet!(/** a heartbeat */))
        .timeout(q!(Duration::from_millis(2500)), nondet!(/** a failure detector */))
        .sample_every(q!(Duration::from_secs(1)), nondet!(/** a poll */))
        .assume_retries::<ExactlyOnce>(nondet!(/** each poll is printed */))
        .for_each(q!(|_| println!("silent")));

    let mut deployment = Deployment::new();
    let _nodes = flow.with_process(&process, deployment.Localhost()).deploy(&mut deployment);
    deployment.run_until(tokio::time::sleep(Duration::from_millis(4500))).await.unwrap();
}
