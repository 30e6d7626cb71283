use hydro_lang::live_collections::stream::{NoOrder, TotalOrder};
use hydro_lang::location::cluster::CLUSTER_SELF_ID;
use hydro_lang::prelude::*;
use hydro_std::quorum::collect_quorum;
use ledger::account::Account;
use ledger::{Order, Outcome, Record, Transfer, TransferId};

pub struct Coordinator;
pub struct Participant;

pub type Decisions<'a> =
    Stream<(TransferId, Outcome), Process<'a, Coordinator>, Unbounded, NoOrder>;
pub type Logs<'a> = Stream<Record, Cluster<'a, Participant>, Unbounded>;

#[cfg(not(feature = "majority-commit"))]
fn votes_needed(size: usize) -> usize {
    size
}

#[cfg(feature = "majority-commit")]
fn votes_needed(size: usize) -> usize {
    size / 2 + 1
}

/// Runs each transfer on `size` participants, which all start with the same balance.
pub fn two_phase_commit<'a>(
    transfers: Stream<Transfer, Process<'a, Coordinator>, Unbounded>,
    participants: &Cluster<'a, Participant>,
    size: usize,
    opening_balance: u64,
) -> (Decisions<'a>, Logs<'a>) {
    let coordinator = transfers.location().clone();
    let (decided, decisions) = coordinator.forward_ref::<Decisions<'a>>();

    let steps = transfers
        .map(q!(|transfer| Order::Prepare(transfer)))
        .merge_unordered(decisions.map(q!(|(id, outcome)| Order::Finish(id, outcome))))
        .assume_ordering::<TotalOrder>(nondet!(
            /// The order settles which of two transfers gets the money, and either may.
        ))
        .broadcast_closed(participants, TCP.fail_stop().bincode())
        .scan(
            q!(move || Account::open(CLUSTER_SELF_ID.get_raw_id(), opening_balance)),
            q!(|account, order| Some(account.obey(order))),
        );

    let votes = steps
        .clone()
        .filter_map(q!(|step| step.vote))
        .send(&coordinator, TCP.fail_stop().bincode())
        .values();
    let (agreed, refused) = collect_quorum(votes, votes_needed(size), size);

    let decisions = agreed
        .map(q!(|id| (id, Outcome::Committed)))
        .merge_unordered(refused.map(q!(|(id, _)| (id, Outcome::Aborted))).unique());
    decided.complete(decisions.clone());

    (decisions, steps.filter_map(q!(|step| step.record)))
}

#[cfg(test)]
mod tests {
    use std::panic::RefUnwindSafe;

    use hydro_lang::prelude::*;
    use ledger::{Outcome, Record, Transfer, TransferId};

    use super::two_phase_commit;

    const OPENING_BALANCE: u64 = 10;

    fn pay(id: u32, amount: u64) -> Transfer {
        Transfer {
            id,
            from: 0,
            to: 1,
            amount,
        }
    }

    /// The coordinator's decisions, by transfer, and each participant's log.
    type Ending = (Vec<(TransferId, Outcome)>, Vec<Vec<Record>>);

    /// Checks how schedules end: all of them, or only a sample.
    fn simulate(
        size: usize,
        transfers: &[Transfer],
        sample: Option<usize>,
        check: impl Fn(Ending) + RefUnwindSafe,
    ) {
        let mut flow = FlowBuilder::new();
        let coordinator = flow.process();
        let participants = flow.cluster();
        let (client, requests) = coordinator.sim_input();
        let (decisions, logs) = two_phase_commit(requests, &participants, size, OPENING_BALANCE);
        let decisions = decisions.sim_output();
        let logs = logs.sim_cluster_output();

        let run = async || {
            client.send_many(transfers.iter().copied());

            let decided: Vec<_> = decisions.collect_sorted().await;
            let mut written = Vec::new();
            for member in 0..size as u32 {
                written.push(logs.collect::<Vec<_>>(member).await);
            }
            check((decided, written));
        };

        let sim = flow.sim().with_cluster_size(&participants, size);
        if let Some(iterations) = sample {
            sim.unit_test_fuzz_iterations(iterations).fuzz(run);
        } else {
            sim.exhaustive(run);
        }
    }

    fn commits_in(decided: &[(TransferId, Outcome)]) -> usize {
        let is_commit = |(_, outcome): &&(TransferId, Outcome)| *outcome == Outcome::Committed;
        decided.iter().filter(is_commit).count()
    }

    /// Every transfer is finished everywhere, and this many of them commit.
    fn finishes_with(commits: usize) -> impl Fn(Ending) + RefUnwindSafe {
        move |(decided, written)| {
            let outcomes = audit::assert_atomic(&written);
            assert_eq!(Vec::from_iter(outcomes), decided);
            let opening = OPENING_BALANCE * written.len() as u64;
            assert_eq!(audit::total(&written), opening);
            assert_eq!(commits_in(&decided), commits, "the number of commits");
        }
    }

    #[test]
    fn a_covered_transfer_commits_everywhere() {
        simulate(3, &[pay(1, 10)], None, finishes_with(1));
    }

    #[test]
    fn one_refusal_aborts_everywhere() {
        simulate(3, &[pay(1, 11)], None, finishes_with(0));
    }

    #[test]
    fn two_transfers_cannot_spend_the_same_money() {
        simulate(3, &[pay(1, 7), pay(2, 7)], Some(100), finishes_with(1));
    }

    /// A lost vote blocks a transfer for good, so only what has been written down is checked.
    #[test]
    #[ignore = "has too many schedules for cargo"]
    fn two_transfers_are_atomic_despite_a_crash() {
        simulate(3, &[pay(1, 7), pay(2, 7)], None, |(decided, written)| {
            let outcomes = audit::assert_agreed(&written);
            for (id, outcome) in &decided {
                let logged = outcomes.get(id).unwrap_or(outcome);
                assert_eq!(logged, outcome, "transfer {id} is not atomic");
            }
            for (id, outcome) in outcomes {
                assert!(
                    outcome == Outcome::Aborted || decided.contains(&(id, outcome)),
                    "transfer {id} committed with no decision"
                );
            }
            assert!(commits_in(&decided) <= 1, "the money was spent twice");
        });
    }
}
