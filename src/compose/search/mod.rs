//! Search in each kind of text. A pattern may be a text of either engine, so this stands above both.

mod circle;
mod compressed;
mod hits;
mod horizon;
mod lines;
mod marked;
mod patterns;
mod plain;
mod positions;
mod questions;

pub use hits::Hits;
pub(crate) use patterns::in_ab;
pub(crate) use questions::Search;
