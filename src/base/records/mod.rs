//! The answers that do not depend on the engine that found them.

mod bwt;
mod factors;
mod grammar;
mod parses;
mod runs;
mod subword;

pub use bwt::{BwtRun, BwtSample};
pub use factors::{AbelianClass, AbsentWord, Factor, RauzyEdge};
pub use grammar::{Grammar, Power};
pub use parses::{BinaryGrammar, LyndonGroup, Phrase};
pub use runs::{Family, Run};
pub use subword::{Span, Subword};
