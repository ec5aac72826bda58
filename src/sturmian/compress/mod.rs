//! Parses, grammars, attractors and the measures of repetitiveness.
//! Compressed forms: the LZ77 parse, the lex-parse, the Lyndon factorization, grammars, attractors
//! and the measures of repetitiveness.
//!
//! The queries are methods of [`Window`](crate::Window); start from
//! [`lz77`](crate::Window::lz77).

mod binary;
mod lexparse;
mod lyndon;
mod lz77;
mod repetitiveness;
mod rules;

pub use lyndon::LyndonGroups;
pub use lz77::Phrases;
pub use rules::{Rules, WordPower};

pub use crate::base::records::{BinaryGrammar, LyndonGroup, Phrase};
