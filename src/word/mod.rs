//! What a word is: its directive sequence, its index, its levels, its windows and its letters.

pub(crate) mod directive;
mod index;
mod letters;
mod level;
mod memo;
mod window;

pub(crate) use directive::log_lengths;
pub use index::Index;
pub use letters::Letters;
pub(crate) use letters::{Cycle, extend_periodic};
pub(crate) use level::{Level, LevelRows, first_letter};
pub use window::Window;
