//! Counts the lines of any number of clients: `burn-ref eval examples/counter.rs -- 4000`.
use hydro_deploy::Deployment;
use hydro_lang::location::{Location, NetworkHint};
use hydro_lang::prelude::*;
use tally::counter::{SHARDS, count_words};
use tokio_util::codec::LinesCodec;

#[tokio::main]
async fn main() {
    let wanted = std::env::args().nth(1).map(|port| port.parse().expect("a port number"));
    let mut flow = FlowBuilder::new();
    let (gateway, shards) = (flow.process(), flow.cluster());
    let clients = flow.external::<()>();
    let (port, words, _presence, answers) =
        gateway.bidi_external_many_bytes::<_, _, LinesCodec>(&clients, NetworkHint::TcpPort(wanted));
    answers.complete(count_words(words, &shards));

    let mut deployment = Deployment::new();
    let nodes = flow
        .with_process(&gateway, deployment.Localhost())
        .with_cluster(&shards, vec![deployment.Localhost(); SHARDS as usize])
        .with_external(&clients, deployment.Localhost())
        .deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    println!("listening on {:?}", nodes.raw_port(port).server_port().await);
    deployment.start_ctrl_c().await.unwrap();
}
