//! The order of suffixes. The levels give the runs of the BWT, and those give all the rest. See
//! `docs/algorithms.md`.

mod descent;
mod extension;
mod leads;
mod order;
mod queue;

pub(crate) use extension::{Stretch, common_length};
