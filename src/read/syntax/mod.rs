//! From a description to a word: the WORD syntax.

mod selectors;
mod slopes;
mod terms;
mod word;
