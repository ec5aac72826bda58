//! Reading bytes at the speed of memory. Nothing here knows of words.

mod classes;
mod compare;
mod dispatch;
mod hash;
mod reader;
mod set;
mod utf8;

pub(crate) use classes::{Symbols, span_by};
pub(crate) use compare::common_prefix;
pub(crate) use dispatch::{prefetch, vectorized};
pub(crate) use hash::{quick_hash, scramble};
pub(crate) use reader::Reader;
pub(crate) use set::ByteSet;
pub(crate) use utf8::read_char;
