//! Infinite words, as sources of windows.

mod either;
mod line;
mod prefixes;
mod repeating;
mod word;

pub use either::Word;
pub(crate) use line::{Line, Periodic, Rounding, check_slope};
pub(crate) use repeating::Repeating;
pub(crate) use word::Definition;
pub use word::InfiniteWord;
