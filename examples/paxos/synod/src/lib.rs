//! The two roles of single-decree Paxos, as state machines over any type of value.

pub mod acceptor;
pub mod proposer;

pub use acceptor::Acceptor;
pub use proposer::{Event, Proposer};
use serde::{Deserialize, Serialize};

/// Ballots compare by round, and then by proposer, so no two proposers share one.
///
/// ```
/// use paxos_synod::Ballot;
///
/// assert!(Ballot { round: 2, proposer: 0 } > Ballot { round: 1, proposer: 9 });
/// assert_eq!(format!("{:>5}", Ballot { round: 2, proposer: 0 }), "  2.0");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Ballot {
    pub round: u32,
    pub proposer: u32,
}

impl std::fmt::Display for Ballot {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.pad(&format!("{}.{}", self.round, self.proposer))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Proposal<V> {
    pub ballot: Ballot,
    pub value: V,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Request<V> {
    Prepare(Ballot),
    Accept(Proposal<V>),
}

/// An acceptor's word to refuse all lower ballots, with the last proposal that it accepted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Promise<V> {
    pub ballot: Ballot,
    pub accepted: Option<Proposal<V>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Response<V> {
    Promised(Promise<V>),
    Accepted(Proposal<V>),
    Refused,
}

/// ```
/// assert_eq!([1, 2, 3, 4, 5].map(paxos_synod::majority), [1, 2, 2, 3, 3]);
/// ```
pub const fn majority(acceptors: usize) -> usize {
    assert!(acceptors > 0, "there must be an acceptor");
    acceptors / 2 + 1
}
