//! From a description to a word: the WORD syntax.

mod selectors;
mod slips;
mod slopes;
mod terms;
mod word;
