//! Checks on the participants' logs, once all is quiet.

use std::collections::{BTreeMap, BTreeSet};

use books::{Outcome, Record, TransferId};

/// Gives each transfer's outcome.
///
/// ```
/// use books::{Outcome, Record};
///
/// let log = vec![Record { id: 1, outcome: Outcome::Aborted, balance: 5 }];
/// assert_eq!(audit::assert_atomic(&[log.clone(), log])[&1], Outcome::Aborted);
/// ```
///
/// # Panics
///
/// Unless every participant finished every transfer, in the same way.
#[track_caller]
pub fn assert_atomic<Log: AsRef<[Record]>>(logs: &[Log]) -> BTreeMap<TransferId, Outcome> {
    let outcomes = assert_agreed(logs);
    for id in outcomes.keys() {
        let is_finished = |log: &Log| log.as_ref().iter().any(|record| record.id == *id);
        assert!(
            logs.iter().all(is_finished),
            "transfer {id} is still in doubt"
        );
    }
    outcomes
}

/// As [`assert_atomic`], but a participant may still be in doubt, as it can be after a crash.
#[track_caller]
pub fn assert_agreed<Log: AsRef<[Record]>>(logs: &[Log]) -> BTreeMap<TransferId, Outcome> {
    let mut seen = BTreeMap::<_, Vec<_>>::new();
    for record in logs.iter().flat_map(AsRef::as_ref) {
        seen.entry(record.id).or_default().push(record.outcome);
    }
    for (id, outcomes) in &seen {
        let distinct: BTreeSet<_> = outcomes.iter().collect();
        assert!(
            distinct.len() == 1,
            "transfer {id} is not atomic: {outcomes:?}"
        );
    }
    seen.into_iter()
        .map(|(id, outcomes)| (id, outcomes[0]))
        .collect()
}

/// The sum of the last balance in each log.
pub fn total(logs: &[impl AsRef<[Record]>]) -> u64 {
    logs.iter()
        .filter_map(|log| log.as_ref().last())
        .map(|record| record.balance)
        .sum()
}

#[cfg(test)]
mod tests {
    use books::Outcome::*;

    use super::*;

    fn record(outcome: Outcome) -> Record {
        Record {
            id: 1,
            outcome,
            balance: 5,
        }
    }

    #[test]
    #[should_panic(expected = "not atomic: [Committed, Aborted]")]
    fn a_split_outcome_is_caught() {
        assert_atomic(&[[record(Committed)], [record(Aborted)]]);
    }

    #[test]
    #[should_panic(expected = "still in doubt")]
    fn a_missing_outcome_is_caught() {
        assert_atomic(&[vec![record(Committed)], vec![]]);
    }

    #[test]
    fn only_the_last_balance_counts() {
        assert_eq!(total(&[[record(Aborted); 3], [record(Committed); 3]]), 10);
    }
}
