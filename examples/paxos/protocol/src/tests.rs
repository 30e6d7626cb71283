use hydro_lang::live_collections::stream::{ExactlyOnce, NoOrder, TotalOrder};
use hydro_lang::prelude::*;
use hydro_lang::sim::flow::SimFlow;
use hydro_lang::sim::{SimClusterSender, SimReceiver};
use synod::Proposal;

use crate::decree::paxos;

#[derive(Clone, Copy)]
struct Client<'a> {
    wishes: &'a SimClusterSender<String, TotalOrder, ExactlyOnce>,
    chosen: SimReceiver<Proposal<String>, NoOrder, ExactlyOnce>,
}

/// Builds two proposers and `size` acceptors.
fn with_synod(size: usize, test: impl FnOnce(SimFlow<'_>, Client<'_>)) {
    let mut flow = FlowBuilder::new();
    let proposers = flow.cluster();
    let acceptors = flow.cluster();
    let learner = flow.process();
    let (wishes, wished) = proposers.sim_input();
    let chosen = paxos(wished, &acceptors, size, &learner).sim_output();
    let sim = flow
        .sim()
        .with_cluster_size(&proposers, 2)
        .with_cluster_size(&acceptors, size);
    test(
        sim,
        Client {
            wishes: &wishes,
            chosen,
        },
    );
}

/// Has the proposers start at once. Checks that at most one value is chosen, and gives it.
async fn race(client: Client<'_>, wishes: &[&str]) -> Option<String> {
    client
        .wishes
        .send_many((0..).zip(wishes.iter().map(|wish| wish.to_string())));
    let chosen: Vec<_> = client.chosen.collect_sorted().await;
    let (first, later) = chosen.split_first()?;
    assert!(
        later.iter().all(|it| it.value == first.value),
        "no agreement: {chosen:?}"
    );
    assert!(
        wishes.contains(&first.value.as_str()),
        "nobody proposed {first:?}"
    );
    Some(first.value.clone())
}

/// While nothing crashes, a value is sure to be chosen.
async fn decide(client: Client<'_>, wishes: &[&str]) -> String {
    let chosen = race(client, wishes).await;
    chosen.expect("the highest ballot did not get through")
}

#[test]
fn a_lone_proposer_gets_its_wish() {
    with_synod(2, |sim, client| {
        sim.exhaustive(async || assert_eq!(decide(client, &["fig"]).await, "fig"));
    });
}

#[test]
fn rivals_agree_through_one_acceptor() {
    with_synod(1, |sim, client| {
        sim.exhaustive(async || {
            decide(client, &["fig", "plum"]).await;
        });
    });
}

/// Nothing need be chosen, since a proposer may shut its rival out and then crash.
#[test]
#[ignore = "has too many schedules for cargo"]
fn rivals_agree_through_three_acceptors_despite_a_crash() {
    with_synod(3, |sim, client| {
        sim.exhaustive(async || {
            race(client, &["fig", "plum"]).await;
        });
    });
}

#[test]
fn rivals_agree_through_three_acceptors_in_random_schedules() {
    with_synod(3, |sim, client| {
        sim.unit_test_fuzz_iterations(200).fuzz(async || {
            decide(client, &["fig", "plum"]).await;
        });
    });
}

#[test]
#[should_panic]
fn the_higher_ballot_does_not_always_get_its_wish() {
    with_synod(1, |sim, client| {
        sim.exhaustive(async || assert_eq!(decide(client, &["fig", "plum"]).await, "plum"));
    });
}
