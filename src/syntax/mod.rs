//! From a description to a word: the WORD syntax.

pub(crate) mod lines;
mod selectors;
mod slopes;
mod terms;
mod word;
