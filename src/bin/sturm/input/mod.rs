//! Reading files and WORD arguments.

mod file;
mod hints;
mod map;
pub(crate) mod rows;
mod word;

pub(crate) use file::File;
pub(crate) use hints::{QUOTE, has_sign_of_word, starts_like_word};
pub(crate) use map::{check_unchanged, stream_files};
pub(crate) use word::{AnyWord, Given, NAMES_NO_FILES, file_names};
