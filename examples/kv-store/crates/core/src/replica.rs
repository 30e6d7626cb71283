use std::collections::hash_map::{Entry, HashMap};

use crate::{Key, Reply, Request, Versioned};

/// One copy of the data. The newest version of a key wins, in whatever order writes arrive.
///
/// ```
/// use kv_core::{Replica, Reply, Request, Versioned};
///
/// let mut replica = Replica::default();
/// let entry = Versioned { version: 0, value: 7 };
/// replica.handle(Request::Put { key: "figs".into(), entry: entry.clone() });
/// assert_eq!(replica.handle(Request::Get { key: "figs".into() }), Reply::Found(Some(entry)));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Replica {
    entries: HashMap<Key, Versioned>,
}

impl Replica {
    pub fn handle(&mut self, request: Request) -> Reply {
        match request {
            Request::Get { key } => Reply::Found(self.entries.get(&key).cloned()),
            Request::Put { key, entry } => {
                match self.entries.entry(key) {
                    Entry::Occupied(held) if held.get().version >= entry.version => {}
                    Entry::Occupied(mut held) => *held.get_mut() = entry,
                    Entry::Vacant(free) => {
                        free.insert(entry);
                    }
                }
                Reply::Stored
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn put(version: usize, value: i64) -> Request {
        Request::Put {
            key: "figs".to_owned(),
            entry: Versioned { version, value },
        }
    }

    #[test]
    fn a_late_write_does_not_undo_a_newer_one() {
        let mut replica = Replica::default();
        for request in [put(1, 10), put(2, 20), put(0, 5)] {
            assert_eq!(replica.handle(request), Reply::Stored);
        }
        assert_eq!(replica.entries["figs"].value, 20);
    }

    #[test]
    fn a_key_that_was_never_written_has_no_value() {
        let reply = Replica::default().handle(Request::Get {
            key: "plums".into(),
        });
        assert!(matches!(reply, Reply::Found(None)), "got {reply:?}");
    }
}
