//! One factor, however long.

use num_bigint::BigUint;
use num_traits::Zero;

use super::Grammar;

/// A factor given by its first occurrence and by a grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subword {
    pub(crate) start: BigUint,
    pub(crate) length: BigUint,
    pub(crate) grammar: Grammar,
}

impl Subword {
    /// The start of its first occurrence.
    pub fn start(&self) -> &BigUint {
        &self.start
    }

    /// The number of letters.
    pub fn length(&self) -> &BigUint {
        &self.length
    }

    /// Whether a [`grammar`](Self::grammar) spells it. One spells every right special factor, and
    /// every greatest suffix of a standard word.
    pub fn has_grammar(&self) -> bool {
        self.length.is_zero() || self.grammar != Grammar::EMPTY
    }

    /// Its letters, as a grammar of size O(n) over the words of the text's
    /// [`rules`](crate::Window::rules). It is empty if there is no such grammar.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }
}

/// A factor, given by its first occurrence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub(crate) start: BigUint,
    pub(crate) length: BigUint,
}

impl Span {
    /// The position of its first letter.
    pub fn start(&self) -> &BigUint {
        &self.start
    }

    /// The number of letters.
    pub fn length(&self) -> &BigUint {
        &self.length
    }
}
