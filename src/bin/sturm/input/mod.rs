//! Reading files and WORD arguments.

mod doubt;
mod file;
mod word;

pub(crate) use doubt::has_sign_of_word;
pub(crate) use file::Source;
pub(crate) use word::{AnyWord, QUOTE, StandardWord, Word};
