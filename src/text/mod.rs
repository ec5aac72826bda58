//! [`Text`], and the types that only its queries take or give.
//!
//! Each query is written here once, and picks the engine that answers it. The files have the names
//! of the engine's families of questions.

mod arrays;
mod bwt;
mod compress;
mod count;
mod editing;
mod equality;
mod factors;
mod hits;
mod horizon;
mod kind;
mod letters;
mod measures;
mod measuring;
mod natural;
#[cfg(feature = "files")]
mod opening;
mod parses;
mod parsing;
mod patterns;
mod positions;
mod record;
mod repetitions;
mod rows;
mod search;
mod spelling;
mod structure;
mod subwords;
mod suffixes;
mod tables;

pub use compress::Rule;
pub use count::Count;
pub use editing::Morphism;
pub use hits::Hits;
pub use kind::Text;
pub use letters::Blocks;
pub use measures::Measure;
pub use measuring::Quantity;
pub use natural::{Natural, NaturalRange};
#[cfg(feature = "files")]
pub use opening::Opened;
pub use parses::LetteredPhrase;
pub use record::{Cell, Field, Record};
pub use repetitions::{Period, RunFilter};
pub use rows::{RowIter, Rows};
pub use structure::Info;
pub use subwords::Factor;
