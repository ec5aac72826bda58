//! Search. An occurrence belongs to the lowest rule that holds it, and crosses a joint of that rule.
//!
//! An answer is itself a grammar, of scores: one for each position at which the pattern fits.

mod anchored;
mod counts;
mod grams;
mod joints;
mod lines;
mod masks;
mod overlay;
mod plan;
mod scan;
mod scores;
mod spines;
mod tables;
mod tree;

pub(crate) use plan::{Part, Ways};
