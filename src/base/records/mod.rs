//! The answers that do not depend on the engine that found them.

mod arrays;
mod bwt;
mod factors;
mod grammar;
mod line;
mod parses;
mod runs;
mod subword;

pub use arrays::{Array, Sentinel};
pub(crate) use bwt::Symbol;
pub use bwt::{BwtRun, BwtSample};
pub use factors::{AbelianClass, AbsentWord, Factor, RauzyEdge};
pub use grammar::{Grammar, Power};
pub use line::Line;
pub use parses::{BinaryGrammar, LetteredPhrase, LyndonGroup, Lz77, Phrase, Rule};
pub use runs::{Family, Period, Run};
pub use subword::{Span, Subword};

/// For each field, a public method of the same name that lends it.
macro_rules! getters {
    ($($(#[$doc:meta])* $field:ident: $type:ty,)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $field(&self) -> &$type {
            &self.$field
        }
    )*};
}

pub(crate) use getters;
