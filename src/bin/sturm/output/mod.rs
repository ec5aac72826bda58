//! Everything that is printed: the buffered stdout, its formats, and its limits.

mod buffer;
mod decimal;
pub(crate) mod dot;
pub(crate) mod files;
mod format;
mod letters;
mod listing;
mod number_lines;
pub(crate) mod progress;
mod record;
mod sink;
mod subword;
mod table;

pub(crate) use buffer::{Output, Paint, tell, tell_once};
pub(crate) use format::Format;
pub(crate) use listing::{Extent, Unit};
pub(crate) use number_lines::NumberLines;
pub(crate) use record::Value;
pub(crate) use subword::{Length, is_short, letters_of};
pub(crate) use table::{Entry, Shown};
