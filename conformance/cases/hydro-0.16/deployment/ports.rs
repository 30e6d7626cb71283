// Each kind of external port. A skipped field arrives as its default, in both directions.
use futures::{SinkExt, StreamExt};
use hydro_deploy::{Deployment, ServerPort};
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::location::{Location, NetworkHint};
use hydro_lang::prelude::*;
use serde::{Deserialize, Serialize};
use tokio_util::codec::LinesCodec;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub id: u32,
    #[serde(skip)]
    pub local: u32,
}

const SENT: Note = Note { id: 1, local: 9 };
const ANSWER: Note = Note { id: 1, local: 0 };

pub fn answer(note: Note) -> Note {
    Note { id: note.id + note.local, local: 8 }
}

#[tokio::test]
async fn one_port_each_way() {
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    let (input, notes) = process.source_external_bincode::<_, Note, TotalOrder, ExactlyOnce>(&outside);
    let output = notes.map(q!(|note| answer(note))).send_bincode_external(&outside);
    let mut deployment = Deployment::new();
    let host = deployment.Localhost();
    let nodes = flow.with_external(&outside, host.clone()).with_process(&process, host).deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    let (mut input, mut output) = (nodes.connect(input).await, nodes.connect(output).await);
    deployment.start().await.unwrap();
    input.send(SENT).await.unwrap();
    assert_eq!(output.next().await, Some(ANSWER));
}

#[tokio::test]
async fn one_client() {
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    let (port, notes, replies) = process.bind_single_client_bincode::<_, Note, Note>(&outside);
    replies.complete(notes.map(q!(|note| answer(note))));
    let mut deployment = Deployment::new();
    let host = deployment.Localhost();
    let nodes = flow.with_process(&process, host.clone()).with_external(&outside, host).deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    let (mut output, mut input) = nodes.connect_bincode(port).await;
    deployment.start().await.unwrap();
    input.send(SENT).await.unwrap();
    assert_eq!(output.next().await, Some(ANSWER));
}

#[tokio::test]
async fn many_clients() {
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    let (port, notes, _, replies) = process.bidi_external_many_bincode::<_, Note, Note>(&outside);
    replies.complete(notes.map(q!(|note| answer(note))));
    let mut deployment = Deployment::new();
    let host = deployment.Localhost();
    let nodes = flow.with_process(&process, host.clone()).with_external(&outside, host).deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    let (mut output, mut input) = nodes.connect_bincode(port).await;
    deployment.start().await.unwrap();
    input.send(SENT).await.unwrap();
    assert_eq!(output.next().await, Some(ANSWER));
}

#[tokio::test]
async fn bytes_in() {
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    let (input, frames) = process.source_external_bytes(&outside);
    let output = frames.map(q!(|frame| frame.len())).send_bincode_external(&outside);
    let mut deployment = Deployment::new();
    let host = deployment.Localhost();
    let nodes = flow.with_process(&process, host.clone()).with_external(&outside, host).deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    let (mut input, mut output) = (nodes.connect(input).await.1, nodes.connect(output).await);
    deployment.start().await.unwrap();
    input.send(vec![1, 2, 3].into()).await.unwrap();
    assert_eq!(output.next().await, Some(3));
}

#[tokio::test]
async fn the_system_picks_a_free_port() {
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    let (port, lines, _, replies) =
        process.bidi_external_many_bytes::<_, _, LinesCodec>(&outside, NetworkHint::TcpPort(None));
    replies.complete(lines);
    let mut deployment = Deployment::new();
    let host = deployment.Localhost();
    let nodes = flow.with_process(&process, host.clone()).with_external(&outside, host).deploy(&mut deployment);
    deployment.deploy().await.unwrap();
    let ServerPort::TcpPort(address) = nodes.raw_port(port).server_port().await else { panic!() };
    assert!(address.port() >= 1024);
}

#[tokio::test]
async fn an_external_with_a_port_needs_a_host() {
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    process.source_iter(q!([1])).send_bincode_external(&outside);
    let mut deployment = Deployment::new();
    flow.with_process(&process, deployment.Localhost()).deploy(&mut deployment);
}

#[tokio::test]
async fn an_external_with_many_clients_needs_a_host() {
    let mut flow = FlowBuilder::new();
    let (process, outside) = (flow.process::<()>(), flow.external::<()>());
    let (_, numbers, _, replies) = process.bidi_external_many_bincode::<_, u32, u32>(&outside);
    replies.complete(numbers);
    let mut deployment = Deployment::new();
    flow.with_process(&process, deployment.Localhost()).deploy(&mut deployment);
}

#[tokio::test]
async fn an_external_with_no_port_needs_none() {
    let mut flow = FlowBuilder::new();
    let (process, _outside) = (flow.process::<()>(), flow.external::<()>());
    process.source_iter(q!([1])).for_each(q!(|_| {}));
    let mut deployment = Deployment::new();
    flow.with_process(&process, deployment.Localhost()).deploy(&mut deployment);
}
