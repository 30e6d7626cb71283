// A location keeps the hosts that it was given, and the others get the remaining ones.
use hydro_deploy::Deployment;
use hydro_lang::deploy::DeployCrateWrapper;
use hydro_lang::prelude::*;
use std::time::Duration;

#[tokio::main]
async fn main() {
    let mut flow = FlowBuilder::new();
    let (placed, other) = (flow.process::<()>(), flow.process::<()>());
    let (pair, trio) = (flow.cluster::<()>(), flow.cluster::<()>());
    placed.source_iter(q!([1])).for_each(q!(|n| println!("placed {}", n)));
    other.source_iter(q!([2])).for_each(q!(|n| println!("other {}", n)));
    let beats = other.source_interval(q!(Duration::from_secs(10)), nondet!(/** a clock */));
    beats.for_each(q!(|_| eprintln!("beat")));
    pair.source_iter(q!([3])).for_each(q!(|_| {}));
    trio.source_iter(q!([4])).for_each(q!(|_| {}));

    let mut deployment = Deployment::new();
    let host = deployment.Localhost();
    let nodes = flow
        .with_cluster(&pair, vec![host.clone(); 2])
        .with_process(&placed, host.clone())
        .with_remaining_clusters(|| vec![host.clone(); 3])
        .with_remaining_processes(|| host.clone())
        .deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    let mut first = nodes.get_process(&placed).stdout();
    let mut second = nodes.get_process(&other).stdout();
    let mut beats = nodes.get_process(&other).stderr();
    deployment.start().await.unwrap();
    println!("{:?} {:?} {:?}", first.recv().await, second.recv().await, beats.recv().await);
    let members = [&pair, &trio].map(|it| nodes.get_cluster(it).members().len());
    println!("{members:?}");

    deployment.stop().await.unwrap();
    tokio::time::sleep(Duration::from_secs(25)).await;
    println!("beats since it stopped: {}", beats.try_recv().is_ok());
}
