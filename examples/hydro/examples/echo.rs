//! Serves one client: `burn-ref eval examples/echo.rs -- 4000`, and then `nc localhost 4000`.
use hydro_deploy::Deployment;
use hydro_lang::location::{Location, NetworkHint};
use hydro_lang::prelude::*;
use tokio_util::codec::LinesCodec;

#[tokio::main]
async fn main() {
    let wanted = std::env::args().nth(1).map(|port| port.parse().expect("a port number"));
    let mut flow = FlowBuilder::new();
    let server = flow.process();
    let client = flow.external::<()>();
    let (port, lines, answers) =
        server.bind_single_client::<_, _, LinesCodec>(&client, NetworkHint::TcpPort(wanted));
    answers.complete(tally::echo::shout(lines));

    let mut deployment = Deployment::new();
    let nodes = flow
        .with_process(&server, deployment.Localhost())
        .with_external(&client, deployment.Localhost())
        .deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    println!("listening on {:?}", nodes.raw_port(port).server_port().await);
    deployment.start_ctrl_c().await.unwrap();
}
