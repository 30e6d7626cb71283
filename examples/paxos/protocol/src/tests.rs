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

/// Has the proposers start at once, and gives the one value that is chosen.
async fn decide(client: Client<'_>, wishes: &[&str]) -> String {
    client
        .wishes
        .send_many((0..).zip(wishes.iter().map(|wish| wish.to_string())));
    let chosen: Vec<_> = client.chosen.collect_sorted().await;
    let [first, later @ ..] = &chosen[..] else {
        panic!("the highest ballot did not get through");
    };
    assert!(
        later.iter().all(|it| it.value == first.value),
        "no agreement: {chosen:?}"
    );
    assert!(
        wishes.contains(&first.value.as_str()),
        "nobody proposed {first:?}"
    );
    first.value.clone()
}

fn race_in_every_schedule(size: usize) {
    with_synod(size, |sim, client| {
        sim.exhaustive(async || {
            decide(client, &["fig", "plum"]).await;
        });
    });
}

#[test]
fn a_lone_proposer_gets_its_wish() {
    with_synod(2, |sim, client| {
        sim.exhaustive(async || assert_eq!(decide(client, &["fig"]).await, "fig"));
    });
}

#[test]
fn rivals_agree_through_one_acceptor() {
    race_in_every_schedule(1);
}

#[test]
#[ignore = "has too many schedules for every run"]
fn rivals_agree_through_three_acceptors() {
    race_in_every_schedule(3);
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
