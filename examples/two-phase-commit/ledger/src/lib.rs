//! Transfers between accounts that each live on their own participant.

pub mod account;

use serde::{Deserialize, Serialize};

pub type TransferId = u32;

/// Moves money between two participants, named by their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Transfer {
    pub id: TransferId,
    pub from: u32,
    pub to: u32,
    pub amount: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Outcome {
    Committed,
    Aborted,
}

/// What the coordinator tells each participant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Order {
    Prepare(Transfer),
    Finish(TransferId, Outcome),
}

/// The reason for a vote to abort.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Overdrawn {
    pub short_by: u64,
}

pub type Vote = Result<(), Overdrawn>;

/// A line of a participant's log, with its balance afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    pub id: TransferId,
    pub outcome: Outcome,
    pub balance: u64,
}
