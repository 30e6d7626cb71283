//! Single-decree Paxos: whatever the proposers want, at most one value is ever chosen.

#[cfg(stageleft_runtime)]
hydro_lang::setup!();

pub mod decree;

#[cfg(test)]
mod tests;
