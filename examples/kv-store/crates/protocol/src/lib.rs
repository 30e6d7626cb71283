//! A key-value store that writes to a quorum of replicas, and reads from another.

#[cfg(stageleft_runtime)]
hydro_lang::setup!();

pub mod store;
