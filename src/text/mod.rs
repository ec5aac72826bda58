//! [`Text`], and the types that its queries take or give.
//!
//! Each query is defined here once, and goes to the engine that one function chooses. The files have the
//! names of the engines' families of questions.

mod arrays;
mod compress;
mod description;
mod editing;
pub(crate) mod engines;
mod equality;
mod holding;
#[cfg(feature = "files")]
mod items;
mod letters;
mod lines;
mod measures;
#[cfg(feature = "files")]
pub(crate) mod opening;
mod patterns;
mod quantity;
mod recognition;
mod record;
mod repetitions;
mod search;
mod spelling;
#[cfg(feature = "files")]
mod stored;
mod structure;
mod subwords;
mod suffixes;

pub use editing::Morphism;
pub(crate) use engines::Choice;
pub use holding::Text;
pub use measures::Measure;
#[cfg(feature = "files")]
pub use opening::Opened;
pub use quantity::Quantity;
pub use recognition::{Recognition, recognize};
pub use record::{Cell, Field, Record};
pub use repetitions::RunFilter;
pub use structure::Info;

pub use crate::base::count::Count;
pub use crate::base::natural::{Natural, NaturalRange};
pub use crate::base::records::{Factor, LetteredPhrase, Period, Rule};
pub use crate::base::rows::{RowIter, Rows};
pub use crate::compose::Blocks;
pub use crate::compose::search::Hits;
