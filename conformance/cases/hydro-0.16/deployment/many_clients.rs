use hydro_deploy::Deployment;
use hydro_lang::location::{Location, NetworkHint};
use hydro_lang::prelude::*;
use tokio_util::codec::LinesCodec;

#[tokio::main]
async fn main() {
    let port = std::env::args().nth(1).unwrap().parse().unwrap();
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    let (_port, lines, presence, replies) =
        process.bidi_external_many_bytes::<_, _, LinesCodec>(&outside, NetworkHint::TcpPort(Some(port)));
    let echoes = lines.map_with_key(q!(|(client, line)| format!("{} said {}", client, line)));
    let greetings = presence.map(q!(|event| format!("{:?}", event)));
    replies.complete(echoes.merge_unordered(greetings));

    let mut deployment = Deployment::new();
    let _nodes = flow
        .with_process(&process, deployment.Localhost())
        .with_external(&outside, deployment.Localhost())
        .deploy(&mut deployment);
    deployment.run_ctrl_c().await.unwrap();
}
