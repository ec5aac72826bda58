//! From a description to a word: the WORD syntax, and the alphabet that text is written in.

mod alphabet;
pub(crate) mod lines;
mod selectors;
mod slopes;
mod terms;
mod word;

pub use alphabet::Alphabet;
pub(crate) use alphabet::same_letter;
