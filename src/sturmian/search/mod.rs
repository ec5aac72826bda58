//! Search: patterns, pattern files, and answers.
//!
//! [`Window::find`](crate::Window::find) gives [`Occurrences`], which count, list and select without
//! enumerating, and [`count`](crate::Window::count) gives only their number.
//! [`find_exact`](crate::Window::find_exact) and [`count_exact`](crate::Window::count_exact) do the
//! same for plain letters, with no [`Pattern`] to make.

mod answer;
mod bit_parallel;
mod columns;
mod cutting;
mod exact;
mod exact_hits;
mod occurrences;
pub(crate) mod pattern;
mod positions;
mod profile;
mod progressions;
mod strategy;
mod sweep;

pub use answer::Ranks;
pub(crate) use exact::{count_exact, find_exact};
pub use occurrences::Occurrences;
pub use pattern::Pattern;
pub use positions::{Positions, PositionsU64};
pub use progressions::{Progression, Progressions};
pub(crate) use strategy::{count, find};
