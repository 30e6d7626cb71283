use crate::Versioned;

/// How many replicas must answer a write, and how many a read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quorums {
    pub write: usize,
    pub read: usize,
}

impl Quorums {
    /// A write needs a majority, and a read just enough replicas to meet every such majority.
    ///
    /// ```
    /// # use kv_core::Quorums;
    /// assert_eq!(Quorums::of(3), Quorums { write: 2, read: 2 });
    /// ```
    ///
    /// # Panics
    ///
    /// ```should_panic
    /// kv_core::Quorums::of(0);
    /// ```
    pub fn of(replicas: usize) -> Self {
        assert!(replicas > 0, "a store needs at least one replica");
        let write = replicas / 2 + 1;
        Self {
            write,
            read: replicas - write + 1,
        }
    }
}

/// The answers so far to one read.
#[derive(Debug, Default)]
pub struct PendingRead {
    answers: usize,
    newest: Option<Versioned>,
}

impl PendingRead {
    /// Takes one replica's answer, and says how many have answered.
    pub fn record(&mut self, answer: Option<Versioned>) -> usize {
        self.newest = self.newest.take().max(answer);
        self.answers += 1;
        self.answers
    }

    pub fn value(&self) -> Option<i64> {
        self.newest.as_ref().map(|entry| entry.value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_read_quorum_meets_every_write_quorum() {
        for replicas in 1..=9 {
            let Quorums { write, read } = Quorums::of(replicas);
            assert!(write + read > replicas);
        }
    }

    #[test]
    #[should_panic(expected = "at least one replica")]
    fn there_is_no_quorum_of_nothing() {
        Quorums::of(0);
    }

    #[test]
    fn a_read_keeps_the_newest_answer() {
        let mut read = PendingRead::default();
        read.record(Some(Versioned {
            version: 4,
            value: 1,
        }));
        read.record(None);
        assert_eq!(
            read.record(Some(Versioned {
                version: 2,
                value: 9
            })),
            3
        );
        assert_eq!(read.value(), Some(1));
    }
}
