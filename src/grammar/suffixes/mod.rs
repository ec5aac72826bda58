//! The order of suffixes. The levels give the runs of the BWT, and those give all the rest. See
//! `docs/algorithms/grammar.md`.

mod anchor;
mod arrays;
mod bounds;
mod comparer;
mod cycles;
mod descent;
mod exchange;
mod extension;
mod leads;
mod matches;
mod nearby;
mod order;
mod previous;
mod queue;
mod ranks;
mod ring;
mod ropes;
mod sorting;

pub(crate) use arrays::Walk;
pub(crate) use bounds::{Bound, Bounds};
pub(crate) use comparer::Comparer;
pub(crate) use extension::{Excerpt, common_length};
pub(crate) use matches::{Link, Match, Matches};
pub(crate) use nearby::{Mirrored, Near, Series};
pub(crate) use previous::Previous;
pub(crate) use ranks::Ranks;
pub(crate) use sorting::{Sorting, Tables};
