//! Infinite words, as sources of windows.

mod line;
mod prefixes;
mod repeating;
mod word;

pub(crate) use line::{Line, Periodic, Rounding, check_slope};
pub(crate) use repeating::Repeating;
pub(crate) use word::Source;
pub use word::{InfiniteWord, Word};
