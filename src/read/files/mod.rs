//! The one way in for files, with a file for each stage: unpack, decode, layout, letters.

mod ahead;
mod argument;
mod arrays;
mod buffer;
mod bytes;
mod decode;
mod description;
mod doubts;
mod frames;
mod layout;
mod letters;
mod names;
mod numbers;
mod reading;
mod regular;
mod source;
mod text;
mod unpack;

pub use argument::{WordFile, open_word, open_word_with};
pub use description::read_description;
pub use reading::{Note, Reading};
pub use source::Source;
