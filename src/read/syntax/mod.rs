//! From a description to a word: the WORD syntax.

mod directives;
mod doubts;
mod files;
mod forms;
mod letters;
mod morphisms;
mod numbers;
mod rules;
mod selectors;
mod slips;
mod slopes;
mod terms;

#[cfg(feature = "files")]
pub(crate) use files::{FILE_FORMS, FileForm, FileLayout, Forced};
pub(crate) use files::{Files, NoFiles};
#[cfg(feature = "files")]
pub(crate) use forms::is_word;
pub(crate) use forms::{has_form, parse};
pub(crate) use morphisms::read_morphism;
pub use numbers::parse_number;
pub(crate) use numbers::scanner_of;
#[cfg(feature = "files")]
pub(crate) use rules::read_rules;
#[cfg(feature = "files")]
pub(crate) use selectors::{Selectors, two_meanings_after_file};
