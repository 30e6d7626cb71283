use hydro_deploy::Deployment;
use hydro_lang::prelude::*;
use std::time::Duration;

#[tokio::main]
async fn main() {
    let mut flow = FlowBuilder::new();
    let process = flow.process::<()>();
    let (delay, period) = (q!(Duration::from_millis(150)), q!(Duration::from_millis(100)));
    process.source_interval(period, nondet!(/** a clock */)).for_each(q!(|_| println!("prompt")));
    process.source_interval_delayed(delay, period, nondet!(/** a clock */)).for_each(q!(|_| println!("late")));

    let mut deployment = Deployment::new();
    let _nodes = flow.with_process(&process, deployment.Localhost()).deploy(&mut deployment);
    deployment.run_until(tokio::time::sleep(Duration::from_millis(280))).await.unwrap();
}
