use std::collections::BTreeMap;

use crate::{Order, Outcome, Overdrawn, Record, Transfer, TransferId, Vote};

/// One participant. A vote to commit is a promise, so it sets the money aside.
///
/// ```
/// use ledger::account::Account;
/// use ledger::{Order, Outcome, Transfer};
///
/// let mut account = Account::open(0, 10);
/// account.obey(Order::Prepare(Transfer { id: 1, from: 0, to: 1, amount: 4 }));
/// assert_eq!(account.available(), 6);
/// account.obey(Order::Finish(1, Outcome::Aborted));
/// assert_eq!(account.available(), 10);
/// ```
#[derive(Clone, Debug)]
pub struct Account {
    number: u32,
    balance: u64,
    prepared: BTreeMap<TransferId, Transfer>,
}

/// What a participant does about one order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    pub vote: Option<(TransferId, Vote)>,
    pub record: Option<Record>,
}

impl Account {
    pub fn open(number: u32, balance: u64) -> Self {
        Self {
            number,
            balance,
            prepared: BTreeMap::new(),
        }
    }

    pub fn available(&self) -> u64 {
        let debits = self
            .prepared
            .values()
            .filter(|transfer| transfer.from == self.number);
        self.balance - debits.map(|transfer| transfer.amount).sum::<u64>()
    }

    pub fn obey(&mut self, order: Order) -> Step {
        match order {
            Order::Prepare(transfer @ Transfer { id, .. }) => {
                let vote = self.prepare(transfer);
                // Whoever votes no already knows the outcome.
                let record = vote.is_err().then(|| self.record(id, Outcome::Aborted));
                Step {
                    vote: Some((id, vote)),
                    record,
                }
            }
            Order::Finish(id, outcome) => Step {
                record: self.finish(id, outcome),
                ..Step::default()
            },
        }
    }

    fn prepare(&mut self, transfer: Transfer) -> Vote {
        if transfer.from == self.number
            && let short_by @ 1.. = transfer.amount.saturating_sub(self.available())
        {
            return Err(Overdrawn { short_by });
        }
        let earlier = self.prepared.insert(transfer.id, transfer);
        assert!(
            earlier.is_none(),
            "transfer {} was prepared twice",
            transfer.id
        );
        Ok(())
    }

    fn finish(&mut self, id: TransferId, outcome: Outcome) -> Option<Record> {
        let Transfer {
            from, to, amount, ..
        } = self.prepared.remove(&id)?;
        if outcome == Outcome::Committed {
            if from == self.number {
                self.balance -= amount;
            }
            if to == self.number {
                self.balance += amount;
            }
        }
        Some(self.record(id, outcome))
    }

    fn record(&self, id: TransferId, outcome: Outcome) -> Record {
        Record {
            id,
            outcome,
            balance: self.balance,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RENT: Transfer = Transfer {
        id: 1,
        from: 0,
        to: 1,
        amount: 7,
    };

    #[test]
    fn money_is_not_promised_twice() {
        let mut account = Account::open(0, 10);
        assert_eq!(account.prepare(RENT), Ok(()));
        assert_eq!(
            account.prepare(Transfer { id: 2, ..RENT }),
            Err(Overdrawn { short_by: 4 })
        );
    }

    #[test]
    fn a_commit_moves_the_money() {
        let balances = [0, 1, 2].map(|number| {
            let mut account = Account::open(number, 10);
            account.obey(Order::Prepare(RENT));
            account
                .obey(Order::Finish(RENT.id, Outcome::Committed))
                .record
                .unwrap()
                .balance
        });
        assert_eq!(balances, [3, 17, 10]);
    }

    #[test]
    #[should_panic = "transfer 1 was prepared twice"]
    fn a_transfer_is_prepared_once() {
        let mut account = Account::open(1, 0);
        account.obey(Order::Prepare(RENT));
        account.obey(Order::Prepare(RENT));
    }
}
