use futures::{SinkExt, StreamExt};
use hydro_deploy::Deployment;
use hydro_lang::prelude::*;

#[tokio::main]
async fn main() {
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    let (input, numbers) = process.source_external_bincode(&outside);
    let tick = process.tick();
    let batches = numbers.batch(&tick, nondet!(/** one at a time */));
    let output = batches.map(q!(|n: i32| n * n)).all_ticks().send_bincode_external(&outside);

    let mut deployment = Deployment::new();
    let nodes = flow
        .with_process(&process, deployment.Localhost())
        .with_external(&outside, deployment.Localhost())
        .deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    let (mut input, mut output) = (nodes.connect(input).await, nodes.connect(output).await);
    deployment.start().await.unwrap();
    for n in [3, 4] {
        input.send(n).await.unwrap();
        println!("{:?}", output.next().await);
    }
}
