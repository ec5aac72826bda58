//! Compressed forms: the LZ77 parse, the Lyndon factorization and a binary grammar.
//!
//! The queries are methods of [`Index`](crate::Index); start from [`Index::lz77`](crate::Index::lz77).

mod binary;
mod lyndon;
mod lz77;

pub use binary::BinaryGrammar;
pub use lyndon::{LyndonGroup, LyndonGroups};
pub use lz77::{Phrase, Phrases};
