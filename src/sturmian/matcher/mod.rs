//! Exact matching: from a pattern to its state in the standard word's automaton, and from the state
//! to the occurrences in a window.

mod arcs;
mod area_table;
mod automaton;
mod counts;
mod locate;
mod packed_table;

pub(crate) use arcs::Bounds;
pub(crate) use counts::{CountedFactor, Counts};
pub(crate) use locate::Matcher;
pub(crate) use packed_table::bit_plane;
