//! Two Hydro services. `burn-ref test src/lib.rs` runs their tests under every schedule.
#[cfg(stageleft_runtime)]
hydro_lang::setup!();

pub mod counter;
pub mod echo;
