//! The engine for letters that are written out. Its methods are the textbook ones, in arrays.
//!
//! Search reads the letters where they lie. Every other question is asked of [`Plain`], which shares
//! its tables between them.

mod compress;
mod measures;
mod repetitions;
pub(crate) mod search;
mod subwords;
mod suffixes;
mod tables;
mod word;

pub(crate) use compress::lz78;
pub(crate) use suffixes::Parse;
pub use suffixes::Sorter;
pub(crate) use tables::{Table, first_failing};
#[cfg(feature = "files")]
pub(crate) use word::Lender;
pub(crate) use word::{Plain, Written};
