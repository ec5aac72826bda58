//! A set of places in a huge text, as a tree whose equal parts are shared. A search in a grammar and a
//! regular expression both answer with one.

mod placement;
mod positions;
mod selection;
#[cfg_attr(not(feature = "regex"), expect(dead_code))]
mod shape;
mod tree;

pub(crate) use placement::{Placement, placements};
pub(crate) use positions::{Places, PlacesU64};
pub(crate) use selection::Selection;
pub(crate) use shape::Shape;
#[cfg(feature = "regex")]
pub(crate) use shape::Sum;
pub(crate) use tree::{Block, Marks};
