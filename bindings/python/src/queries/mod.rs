//! The methods of `Word`, with a file for each family of questions.

mod arrays;
mod compress;
mod measures;
mod repetitions;
mod search;
mod structure;
mod subwords;
mod suffixes;
