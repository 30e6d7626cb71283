use std::collections::BTreeMap;

use crate::{Ballot, Promise, Proposal, Request, majority};

#[derive(Clone, Debug)]
pub enum Event<V> {
    /// Starts a new round, and gives up the last one.
    Propose(V),
    Promised {
        acceptor: u32,
        promise: Promise<V>,
    },
}

#[derive(Debug)]
pub struct Proposer<V> {
    ballot: Ballot,
    quorum: usize,
    /// The value that it would like chosen, while it waits for promises.
    wish: Option<V>,
    promises: BTreeMap<u32, Option<Proposal<V>>>,
}

impl<V> Proposer<V> {
    pub fn new(proposer: u32, acceptors: usize) -> Self {
        Self {
            ballot: Ballot { round: 0, proposer },
            quorum: majority(acceptors),
            wish: None,
            promises: BTreeMap::new(),
        }
    }

    /// Gives the request, if any, to send to every acceptor.
    pub fn handle(&mut self, event: Event<V>) -> Option<Request<V>> {
        match event {
            Event::Propose(value) => {
                self.ballot.round += 1;
                self.wish = Some(value);
                self.promises.clear();
                Some(Request::Prepare(self.ballot))
            }
            Event::Promised { promise, .. } if promise.ballot != self.ballot => None,
            Event::Promised { acceptor, promise } => {
                self.promises.insert(acceptor, promise.accepted);
                let wish = self.wish.take_if(|_| self.promises.len() >= self.quorum)?;
                let reported = std::mem::take(&mut self.promises).into_values().flatten();
                let value = match reported.max_by_key(|proposal| proposal.ballot) {
                    Some(latest) if cfg!(not(feature = "ignore-accepted")) => latest.value,
                    _ => wish,
                };
                Some(Request::Accept(Proposal {
                    ballot: self.ballot,
                    value,
                }))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_repeated_promise_counts_once() {
        let mut proposer = Proposer::new(0, 3);
        proposer.handle(Event::Propose(7));
        let ballot = proposer.ballot;
        let from = |acceptor| Event::Promised {
            acceptor,
            promise: Promise {
                ballot,
                accepted: None,
            },
        };
        assert_eq!(proposer.handle(from(2)), None);
        assert_eq!(proposer.handle(from(2)), None);
        assert_eq!(
            proposer.handle(from(0)),
            Some(Request::Accept(Proposal { ballot, value: 7 }))
        );
        assert_eq!(proposer.handle(from(1)), None);
    }

    #[test]
    #[should_panic(expected = "must be an acceptor")]
    fn a_proposer_needs_acceptors() {
        Proposer::<()>::new(0, 0);
    }
}
