use crate::{Ballot, Promise, Proposal, Request, Response};

#[derive(Clone, Debug)]
pub struct Acceptor<V> {
    promised: Option<Ballot>,
    accepted: Option<Proposal<V>>,
}

impl<V> Default for Acceptor<V> {
    fn default() -> Self {
        Self {
            promised: None,
            accepted: None,
        }
    }
}

impl<V: Clone> Acceptor<V> {
    pub fn handle(&mut self, request: Request<V>) -> Response<V> {
        let (Request::Prepare(ballot) | Request::Accept(Proposal { ballot, .. })) = request;
        if self.promised.is_some_and(|promised| ballot < promised) {
            return Response::Refused;
        }
        self.promised = Some(ballot);
        match request {
            Request::Prepare(_) => Response::Promised(Promise {
                ballot,
                accepted: self.accepted.clone(),
            }),
            Request::Accept(proposal) => Response::Accepted(self.accepted.insert(proposal).clone()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LOW: Ballot = Ballot {
        round: 1,
        proposer: 0,
    };
    const HIGH: Ballot = Ballot { proposer: 1, ..LOW };

    #[test]
    fn a_promise_shuts_out_lower_ballots() {
        let mut acceptor = Acceptor::default();
        acceptor.handle(Request::Prepare(HIGH));
        let late = Proposal {
            ballot: LOW,
            value: 'a',
        };
        assert_eq!(acceptor.handle(Request::Accept(late)), Response::Refused);
    }

    #[test]
    fn a_promise_reports_what_was_accepted() {
        let mut acceptor = Acceptor::default();
        acceptor.handle(Request::Accept(Proposal {
            ballot: LOW,
            value: "fig",
        }));
        let Response::Promised(promise) = acceptor.handle(Request::Prepare(HIGH)) else {
            panic!("a higher ballot was refused");
        };
        assert_eq!(promise.accepted.map(|proposal| proposal.value), Some("fig"));
    }
}
