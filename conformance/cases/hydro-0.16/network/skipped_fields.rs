// What is sent is written with bincode and read back, so a skipped field arrives as its default.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub id: u32,
    #[serde(skip)]
    pub local: u32,
}

#[test]
fn between_processes() {
    let mut flow = FlowBuilder::new();
    let (from, to) = (flow.process::<()>(), flow.process::<()>());
    let notes = from.source_iter(q!([Note { id: 1, local: 9 }]));
    let out = notes.send(&to, TCP.fail_stop().bincode()).map(q!(|it| (it.id, it.local))).sim_output();
    flow.sim().exhaustive(async || out.assert_yields_only([(1, 0)]).await);
}

#[test]
fn between_a_test_and_a_process() {
    let mut flow = FlowBuilder::new();
    let node = flow.process::<()>();
    let (input, notes) = node.sim_input::<Note, TotalOrder, ExactlyOnce>();
    let out = notes.map(q!(|it| Note { id: it.id + it.local, local: 8 })).sim_output();
    flow.sim().exhaustive(async || {
        input.send(Note { id: 1, local: 9 });
        out.assert_yields_only([Note { id: 1, local: 0 }]).await;
    });
}

#[test]
fn between_a_test_and_a_member() {
    let mut flow = FlowBuilder::new();
    let cluster = flow.cluster::<()>();
    let (input, notes) = cluster.sim_input::<Note>();
    let out = notes.map(q!(|it| Note { id: it.id + it.local, local: 8 })).sim_cluster_output();
    flow.sim().with_cluster_size(&cluster, 2).exhaustive(async || {
        input.send_many([(1, Note { id: 1, local: 9 })]);
        assert_eq!(out.next(1).await, Some(Note { id: 1, local: 0 }));
    });
}
