//! Two-phase commit: a transfer happens on every participant, or on none.

#[cfg(stageleft_runtime)]
hydro_lang::setup!();

pub mod protocol;
