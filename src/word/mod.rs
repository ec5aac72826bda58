//! What a word is: its directive sequence, its index, its levels, its windows and its letters.

mod blocks;
pub(crate) mod directive;
mod index;
mod letters;
mod level;
mod memo;
mod normal_form;
mod stretches;
mod window;

pub(crate) use directive::log_lengths;
pub use index::Index;
pub use letters::Letters;
pub(crate) use letters::{Cycle, extend_periodic};
pub(crate) use level::{Level, LevelRows, first_letter};
pub(crate) use memo::{CountsKey, Key, MatcherKey};
pub use normal_form::NormalForm;
pub(crate) use stretches::{Margins, State, Stretches};
pub(crate) use window::Text;
pub use window::Window;
