//! [`Text`], and the types that only its queries take or give.
//!
//! Each query is written here once, and picks the engine that answers it. The files have the names
//! of the engine's families of questions.

mod count;
mod natural;
mod rows;

pub use count::Count;
pub use natural::{Natural, NaturalRange};
pub use rows::{RowIter, Rows};
