//! Exact matching: the automaton, and the tables of factors that spare running it.

mod area_table;
mod automaton;
mod packed_table;
mod state;

use automaton::State;
pub(crate) use packed_table::{ShortFactor, bit_plane};
pub(crate) use state::Spot;
