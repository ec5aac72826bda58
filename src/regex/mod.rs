//! Regular expressions over a text that is never built. It needs the feature `regex`.
//!
//! Start from [`Window::find_regex`](crate::Window::find_regex).

mod automaton;
mod expression;
mod matches;
mod positions;
mod syntax;
mod trace;

pub use expression::Regex;
pub use matches::Matches;
pub use positions::{MatchPositions, MatchPositionsU64};
