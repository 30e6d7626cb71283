use hydro_deploy::Deployment;
use hydro_lang::prelude::*;
use std::time::Duration;
use hydro_lang::location::cluster::CLUSTER_SELF_ID;

pub struct Worker;

#[tokio::main]
async fn main() {
    let flow = FlowBuilder::new();
    let (leader, workers) = (flow.process::<()>(), flow.cluster::<Worker>());
    leader
        .source_iter(q!([10]))
        .broadcast_bincode(&workers, nondet!(/** the members are fixed */))
        .for_each(q!(move |n| println!("{}", n + CLUSTER_SELF_ID.get_raw_id())));

    let mut deployment = Deployment::new();
    let _nodes = flow
        .with_process(&leader, deployment.Localhost())
        .with_cluster(&workers, vec![deployment.Localhost(); 2])
        .deploy(&mut deployment);
    deployment.run_until(tokio::time::sleep(Duration::from_secs(1))).await.unwrap();
}
