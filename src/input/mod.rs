//! Files as people have them. It needs the feature `files`.
//!
//! Every file takes one way in. It is unpacked if it is gzip, xz or 7z, and decoded if it is UTF-16.
//! Then its layout is found, and its letters, terms or patterns are read. A reading that is not the
//! plain one comes with a [`Note`].
//!
//! ```
//! use sturmian::input::{Note, Source};
//!
//! let reading = Source::from_bytes("[0, 1, 0, 0, 1]\n").read_text(None)?;
//! assert_eq!(reading.word().finite()?.letters().collect::<Vec<u8>>(), b"abaab");
//! assert_eq!(reading.notes(), [Note::List]);
//! # Ok::<(), sturmian::Error>(())
//! ```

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
