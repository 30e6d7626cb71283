use std::error::Error;

use kv_history::{History, Violation};

#[test]
fn an_unacknowledged_write_may_be_missed() -> Result<(), Box<dyn Error>> {
    let mut history = History::default();
    history.sent("figs", 1);
    history.check_read("figs", None)?;
    Ok(())
}

#[test]
fn an_overwritten_value_is_a_lost_write() {
    let mut history = History::default();
    history.sent("figs", 1);
    history.sent("figs", 2);
    history.acknowledged("figs", 2);
    let violation = history.check_read("figs", Some(1)).unwrap_err();
    assert_eq!(
        violation.to_string(),
        "2 was acknowledged, but a later read gave Some(1)"
    );
}

#[test]
fn a_value_must_come_from_a_write() {
    assert_eq!(
        History::default().check_read("figs", Some(3)),
        Err(Violation::NeverWritten(3))
    );
}
