//! What every layer uses, and what knows nothing of any engine.

pub(crate) mod advice;
pub(crate) mod alphabet;
pub(crate) mod bytes;
pub(crate) mod cores;
pub(crate) mod count;
pub(crate) mod engine;
pub(crate) mod error;
pub(crate) mod exponents;
pub(crate) mod fault;
pub mod limits;
pub(crate) mod listing;
mod look_alikes;
pub(crate) mod marks;
pub(crate) mod memory;
pub(crate) mod natural;
pub(crate) mod notation;
pub(crate) mod number;
pub(crate) mod random;
pub(crate) mod ranked_runs;
pub(crate) mod records;
pub(crate) mod rows;
pub(crate) mod rules;
pub(crate) mod spelling;
pub(crate) mod stack;
pub(crate) mod stop;
pub(crate) mod tally;
#[cfg(feature = "files")]
pub(crate) mod whole;
