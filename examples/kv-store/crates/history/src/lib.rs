//! Checks what a client saw against what the store promises: no acknowledged write is lost.
//!
//! ```
//! let mut history = kv_history::History::default();
//! history.sent("figs", 1);
//! history.acknowledged("figs", 1);
//! history.sent("figs", 2);
//! history.check_read("figs", Some(1))?;
//! history.check_read("figs", Some(2))?;
//! assert!(history.check_read("figs", None).is_err());
//! # Ok::<(), kv_history::Violation>(())
//! ```

use std::collections::BTreeMap;
use std::fmt;

#[derive(Debug, PartialEq)]
pub enum Violation {
    Lost {
        acknowledged: i64,
        read: Option<i64>,
    },
    NeverWritten(i64),
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lost { acknowledged, read } => {
                write!(
                    f,
                    "{acknowledged} was acknowledged, but a later read gave {read:?}"
                )
            }
            Self::NeverWritten(value) => write!(f, "{value} was read, but never written"),
        }
    }
}

impl std::error::Error for Violation {}

/// Each key's writes in the order that they were sent, and whether each is acknowledged.
#[derive(Default)]
pub struct History(BTreeMap<String, Vec<(i64, bool)>>);

impl History {
    pub fn sent(&mut self, key: &str, value: i64) {
        self.0
            .entry(key.to_owned())
            .or_default()
            .push((value, false));
    }

    pub fn acknowledged(&mut self, key: &str, value: i64) {
        let write = self
            .0
            .get_mut(key)
            .into_iter()
            .flatten()
            .find(|write| write.0 == value);
        write
            .expect("only a write that was sent can be acknowledged")
            .1 = true;
    }

    /// A read must give the last acknowledged write, or one that was sent after it.
    pub fn check_read(&self, key: &str, read: Option<i64>) -> Result<(), Violation> {
        let writes = self.0.get(key).map_or(&[][..], Vec::as_slice);
        let place = |value| {
            writes
                .iter()
                .rposition(|w| w.0 == value)
                .ok_or(Violation::NeverWritten(value))
        };
        let seen = read.map(place).transpose()?;
        match writes.iter().rposition(|&(_, acknowledged)| acknowledged) {
            Some(last) if seen < Some(last) => Err(Violation::Lost {
                acknowledged: writes[last].0,
                read,
            }),
            _ => Ok(()),
        }
    }
}
