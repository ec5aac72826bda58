//! The one way in for files, with a file for each stage: unpack, decode, layout, letters.

mod argument;
mod bytes;
mod decode;
mod description;
mod layout;
mod letters;
mod names;
mod reading;
mod source;
mod text;
mod unpack;

pub use argument::{WordFile, open_word, open_word_with};
pub use description::read_description;
pub use reading::{Note, Reading};
pub use source::Source;
