//! Questions about many texts: a formula for a measure of a family, and the worst edit of one text.
//!
//! Start from [`Formula::fit`] and [`Text::sensitivity`](crate::Text::sensitivity).

pub(crate) mod formula;
mod places;
mod sensitivity;

pub use formula::Formula;
pub use sensitivity::{Edit, Sensitivity};
