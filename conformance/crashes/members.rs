// One member of a cluster stops, or one link breaks.
use hydro_lang::live_collections::stream::{ExactlyOnce, TotalOrder};
use hydro_lang::prelude::*;
use hydro_lang::location::{MemberId, MembershipEvent};

#[test]
fn a_broadcast_reaches_any_subset() {
    let mut flow = FlowBuilder::new();
    let (leader, replicas) = (flow.cluster::<u8>(), flow.cluster::<()>());
    let (input, items) = leader.sim_input::<u32>();
    let out = items
        .flat_map_ordered(q!(|n| (0..3).map(move |id| (MemberId::<()>::from_raw_id(id), n))))
        .demux(&replicas, TCP.fail_stop().bincode())
        .values()
        .sim_cluster_output();
    flow.sim().with_cluster_size(&leader, 1).with_cluster_size(&replicas, 3).exhaustive(async || {
        input.send(0, 7);
        let mut counts = Vec::new();
        for id in 0..3 {
            counts.push(out.collect_sorted::<Vec<u32>>(id).await.len());
        }
        println!("outcome: {counts:?}");
    });
}

#[test]
fn a_member_stays_down() {
    let mut flow = FlowBuilder::new();
    let members = flow.cluster::<()>();
    let (input, items) = members.sim_input::<u32>();
    let out = items.sim_cluster_output();
    flow.sim().with_cluster_size(&members, 1).exhaustive(async || {
        input.send_many([(0, 1), (0, 2)]);
        let first: Vec<u32> = out.collect(0).await;
        input.send(0, 3);
        println!("outcome: {:?}", (first, out.collect::<Vec<u32>>(0).await));
    });
}

#[test]
fn a_watcher_sees_it_leave() {
    let mut flow = FlowBuilder::new();
    let (watcher, members) = (flow.process::<()>(), flow.cluster::<()>());
    let out = watcher
        .source_cluster_members(&members)
        .entries_partially_ordered(nondet!(/** test */))
        .filter(q!(|(id, _)| id.get_raw_id() == 0))
        .map(q!(|(_, event)| event == MembershipEvent::Joined))
        .sim_output();
    flow.sim().with_cluster_size(&members, 2).exhaustive(async || {
        println!("outcome: {:?}", out.collect::<Vec<bool>>().await);
    });
}

fn answers_with_quorum(needed: usize) {
    let mut flow = FlowBuilder::new();
    let (leader, replicas) = (flow.process::<()>(), flow.cluster::<()>());
    let (input, items) = leader.sim_input::<u32, TotalOrder, ExactlyOnce>();
    let out = items
        .broadcast_closed(&replicas, TCP.fail_stop().bincode())
        .send(&leader, TCP.fail_stop().bincode())
        .values()
        .assume_ordering::<TotalOrder>(nondet!(/** test */))
        .enumerate()
        .filter_map(q!(move |(before, n)| (before + 1 == needed).then_some(n)))
        .sim_output();
    flow.sim().with_cluster_size(&replicas, 3).exhaustive(async || {
        input.send(7);
        out.assert_yields_only([7]).await;
    });
}

#[test]
fn two_of_three_answer() {
    answers_with_quorum(2);
}

#[test]
fn three_of_three_answer() {
    answers_with_quorum(3);
}
