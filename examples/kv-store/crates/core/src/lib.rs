//! The messages and state of a replicated key-value store. Nothing here knows about a network.

pub mod quorum;
pub mod replica;

pub use quorum::{PendingRead, Quorums};
pub use replica::Replica;

use serde::{Deserialize, Serialize};

pub type Key = String;

/// A client's name for one of its requests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct RequestId(pub u32);

/// A value, and its place in the order of all writes. The newer of two compares greater.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Versioned {
    pub version: usize,
    pub value: i64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Request {
    Put { key: Key, entry: Versioned },
    Get { key: Key },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reply {
    Stored,
    Found(Option<Versioned>),
}
