//! Compressed forms, and the measures of repetitiveness.

mod binary;
mod parses;
mod repetitiveness;

pub(crate) use parses::Parse;
