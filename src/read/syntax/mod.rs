//! From a description to a word: the WORD syntax.

mod doubts;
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
pub(crate) use forms::{FILE_FORMS, FileForm, FileLayout, Forced, is_word};
pub(crate) use forms::{Files, NoFiles, has_form, parse};
pub(crate) use morphisms::read_morphism;
pub use numbers::parse_number;
pub(crate) use numbers::scanner_of;
#[cfg(feature = "files")]
pub(crate) use rules::read_rules;
#[cfg(feature = "files")]
pub(crate) use selectors::{Selectors, two_meanings_after_file};
