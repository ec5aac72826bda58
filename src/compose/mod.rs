//! Texts made from other texts, by any engine: joins, edits, morphisms and fixed points. Whatever needs
//! several engines is here: search, the letters, equality, and infinite words as sources of prefixes.

mod between;
mod derived;
mod episturmian;
mod equality;
mod form;
mod infinite;
mod kind;
mod letters;
mod morphic;
mod plain;
mod prefixes;
mod sampled;
pub(crate) mod search;
mod word;

pub(crate) use between::{grammar_of, partner, window_of};
pub(crate) use episturmian::Directive;
pub(crate) use form::Form;
pub(crate) use kind::{InfiniteText, Word};
pub use letters::Blocks;
pub(crate) use plain::PlainText;
#[cfg(feature = "files")]
pub(crate) use plain::{compressor_within, most_kept};
pub(crate) use prefixes::Prefixes;
pub(crate) use sampled::Sampled;

pub(crate) use crate::sturmian::engine::AB;
