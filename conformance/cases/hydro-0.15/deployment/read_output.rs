use hydro_deploy::Deployment;
use hydro_lang::prelude::*;
use hydro_lang::deploy::DeployCrateWrapper;

#[tokio::main]
async fn main() {
    let flow = FlowBuilder::new();
    let process = flow.process::<()>();
    process.source_iter(q!(["skip", "take"])).for_each(q!(|word| println!("{} it", word)));

    let mut deployment = Deployment::new();
    let nodes = flow.with_process(&process, deployment.Localhost()).deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    let mut lines = nodes.get_process(&process).stdout_filter("take".to_string()).await;
    deployment.start().await.unwrap();
    println!("read {:?}", lines.recv().await);
}
