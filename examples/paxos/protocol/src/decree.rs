use hydro_lang::live_collections::stream::{NoOrder, TotalOrder};
use hydro_lang::location::MemberId;
use hydro_lang::location::cluster::CLUSTER_SELF_ID;
use hydro_lang::prelude::*;
use hydro_std::quorum::collect_quorum;
use synod::{Acceptor, Event, Proposal, Proposer, Response, majority};

pub struct Proposers;
pub struct Acceptors;
pub struct Learner;

/// Each wish starts a round on its proposer. Gives each proposal that a majority of the `size`
/// acceptors has accepted.
pub fn paxos<'a>(
    wishes: Stream<String, Cluster<'a, Proposers>, Unbounded>,
    acceptors: &Cluster<'a, Acceptors>,
    size: usize,
    learner: &Process<'a, Learner>,
) -> Stream<Proposal<String>, Process<'a, Learner>, Unbounded, NoOrder> {
    let proposers = wishes.location().clone();
    let (promised, promises) = proposers.forward_ref::<Stream<Event<String>, _, _, NoOrder>>();

    let requests = wishes
        .map(q!(|value| Event::Propose(value)))
        .merge_unordered(promises)
        .assume_ordering::<TotalOrder>(nondet!(/** any majority of promises will do */))
        .scan(
            q!(move || Proposer::new(CLUSTER_SELF_ID.get_raw_id(), size)),
            q!(|proposer, event| Some(proposer.handle(event))),
        )
        .flatten_ordered();

    let responses = requests
        .flat_map_ordered(q!(move |request| {
            (0..size as u32)
                .map(move |id| (MemberId::<Acceptors>::from_raw_id(id), request.clone()))
        }))
        .demux(acceptors, TCP.fail_stop().bincode())
        .entries()
        .assume_ordering::<TotalOrder>(nondet!(
            /// The order settles which value is chosen, but never lets two be.
        ))
        .scan(
            q!(|| Acceptor::default()),
            q!(|acceptor, (sender, request)| Some((sender, acceptor.handle(request)))),
        );

    promised.complete(
        responses
            .clone()
            .filter_map(q!(|(sender, response)| match response {
                Response::Promised(promise) => Some((sender, promise)),
                _ => None,
            }))
            .demux(&proposers, TCP.fail_stop().bincode())
            .entries()
            .map(q!(|(sender, promise)| Event::Promised {
                acceptor: sender.get_raw_id(),
                promise
            })),
    );

    let accepted = responses
        .filter_map(q!(|(_, response)| match response {
            Response::Accepted(proposal) => Some((proposal, Ok::<(), ()>(()))),
            _ => None,
        }))
        .send(learner, TCP.fail_stop().bincode())
        .values();
    collect_quorum(accepted, majority(size), size).0
}
