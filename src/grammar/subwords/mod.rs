//! Factors and their shapes. A factor first occurs where LPF is less than its length, and its occurrences
//! are the rows up to the next one where PLCP is. See `docs/algorithms/grammar.md`.

mod abelian;
mod attractor;
mod factors;
mod lexicon;
mod palindromes;
mod rauzy;
mod repeats;
mod returns;
mod special;
mod tally;

pub(crate) use lexicon::Lexicon;
pub(crate) use palindromes::Palindromes;
pub(crate) use repeats::{Among, Repeat};
pub(crate) use tally::Totals;
