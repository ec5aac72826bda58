//! Everything that is printed: the buffered stdout, its formats, and its limits.

mod buffer;
mod decimal;
pub(crate) mod dot;
mod endless;
pub(crate) mod files;
mod listing;
mod number_lines;
pub(crate) mod progress;
mod record;
mod sink;
mod subword;

pub(crate) use buffer::{Output, Paint, tell};
pub(crate) use listing::{Count, Extent, Unit};
pub(crate) use number_lines::NumberLines;
pub(crate) use record::{Field, Value};
pub(crate) use subword::{SPELLED_LETTERS, short_factor};
