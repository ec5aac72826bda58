//! The one way in for files. Each is unpacked and decoded, its layout is chosen from its head, and its
//! letters stream through that layout's reader into a collector.

mod argument;
mod arrays;
mod codes;
mod collect;
mod content;
mod description;
mod fit_letters;
mod fit_list;
mod fit_records;
mod frame;
mod items;
mod layout;
mod letters;
mod lists;
mod note;
mod records;
mod regular;
mod repair;
mod sample;
mod slp;
mod source;
mod text;
mod unpack;

pub use argument::{FileNames, WordFile};
pub use items::Items;
pub use note::Note;
pub use source::Source;

pub(crate) use argument::{Role, as_given, explain_missing};
pub(crate) use collect::{Take, Wanted};
pub(crate) use items::Itemized;
pub(crate) use repair::read_repair;
pub(crate) use slp::Stored;
pub(crate) use text::{Found, Reading, read_text};
