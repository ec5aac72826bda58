//! What the command, the bindings and the tests need beyond the API. Any release may change it.

#[cfg(feature = "files")]
use std::ffi::OsStr;

use num_bigint::BigUint;

use crate::base::error::{Error, ErrorKind, Result};
pub use crate::base::number::{Scope, Variables};
pub use crate::base::random::Random;
use crate::base::records::Line;
use crate::base::spelling::Spelling;
pub use crate::base::stop::Flag;
#[cfg(feature = "files")]
pub use crate::base::whole::{Target, replace_together};
pub use crate::plain::Sorter;
#[cfg(feature = "files")]
pub use crate::read::files::{FileNames, Items, WordFile};
use crate::study::Sensitivity;
pub use crate::study::formula::Fitter;
pub use crate::sturmian::compress::{Rules, WordPower};
use crate::sturmian::search::Pattern;
pub use crate::sturmian::tuning::{Strategy, Tuning};
use crate::sturmian::word::Index;
#[cfg(feature = "files")]
use crate::text::Opened;
pub use crate::text::engines::Choice;
use crate::text::{Hits, Measure, Rows, Text};

/// The same word with other shortcuts and cache sizes.
pub fn tuned(index: &Index, tuning: Tuning) -> Index {
    index.tuned(tuning)
}

/// [`Text::open`], for a caller that opens each file itself, and so can word its errors and notes. `read`
/// passes the file's source and the spelling to [`WordFile::read`].
#[cfg(feature = "files")]
pub fn open_with<E: From<Error>>(
    word: &OsStr,
    spelling: &Spelling,
    names: FileNames,
    read: impl FnMut(&WordFile<'_>, &Spelling) -> std::result::Result<Opened, E>,
) -> std::result::Result<Opened, E> {
    Text::open_with(word, spelling, names, read)
}

/// [`Text::open`], with another rule for the `names` of files.
#[cfg(feature = "files")]
pub fn open_as(word: &OsStr, spelling: &Spelling, names: FileNames) -> Result<Opened> {
    Text::open_as(word, spelling, names)
}

/// The file that all of a `word` names, if there is one.
#[cfg(feature = "files")]
pub fn file_of(word: &OsStr, names: FileNames) -> Result<Option<WordFile<'_>>> {
    WordFile::find(word, names)
}

/// Whether a `description` is more than a Sturmian form, so that its patterns may have any letter.
pub fn has_form(description: &str) -> bool {
    crate::read::syntax::has_form(description)
}

/// Whether [`Text::open`] refuses a valid `description`, since it has a second meaning.
#[cfg(feature = "files")]
pub fn has_two_meanings(description: &str, spelling: &Spelling) -> bool {
    let mut speller = crate::base::spelling::Speller::new(spelling);
    let read =
        crate::read::syntax::parse(description, &mut speller, &mut crate::read::syntax::NoFiles);
    read.is_ok_and(|(_, doubt)| doubt.is_some())
}

/// An error of the kind `Invalid`, for a caller that refuses an argument inside a query.
pub fn refusal(message: &str) -> Error {
    Error::new(ErrorKind::Invalid, message)
}

/// A `text` and the line break that it lost, if the `word` that gave it names a regular file of one line.
#[cfg(feature = "files")]
pub fn with_line_break(text: &Text, word: &OsStr, names: FileNames) -> Result<Option<Text>> {
    WordFile::find(word, names)?.map_or(Ok(None), |file| text.with_line_break(&file))
}

/// Whether the expression has a repeat such as `*?`, which asks for a match that is not the longest.
#[cfg(feature = "regex")]
pub fn is_lazy(regex: &crate::regex::Regex) -> bool {
    regex.is_lazy()
}

/// The name of a measure's method in Python, if it has one.
pub fn call_of(measure: Measure) -> Option<&'static str> {
    measure.call()
}

/// Whether it is among the measures of every finite text that is not Sturmian.
pub fn is_general(measure: Measure) -> bool {
    measure.is_general()
}

/// Each WORD of a list.
#[cfg(feature = "files")]
pub fn words_in(source: &crate::read::files::Source) -> Result<Vec<String>> {
    source.read_words()
}

/// The WORD of the `worst` edit, with this `name` for the `original` text if its letters allow that.
pub fn edited_word(worst: &Sensitivity, name: &str, original: &Text) -> String {
    worst.word_with(name, original)
}

/// Whether the only fault of a BWT is that its sentinel is left out.
#[cfg(feature = "files")]
pub fn needs_primary(verdict: &crate::verify::Verdict) -> bool {
    verdict.needs_primary()
}

macro_rules! private_methods {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $answer:ty;)*) => {
        /// Private methods of [`Text`]. Each is described where it is written.
        #[allow(missing_docs)]
        pub trait Internal {
            $(fn $name(&self, $($argument: $type),*) -> $answer;)*
        }

        impl Internal for Text {$(
            #[inline]
            fn $name(&self, $($argument: $type),*) -> $answer {
                Text::$name(self, $($argument),*)
            }
        )*}
    };
}

private_methods! {
    fn attractor_bits() -> u64;
    fn check_measure(measure: Measure, places: Option<u32>) -> Result<()>;
    fn prefix_measures() -> Vec<Measure>;
    fn choosing(choice: Choice) -> Result<Text>;
    fn count_each(patterns: &[&[u8]]) -> Result<Vec<Option<u64>>>;
    fn is_scanned() -> bool;
    fn fixed_pattern(written: &[u8]) -> Result<Pattern>;
    fn in_one_case() -> Result<Text>;
    fn is_open() -> bool;
    fn letters_named(order: &Spelling) -> Vec<u8>;
    fn lined() -> Result<Text>;
    fn lines_of(hits: &[Hits]) -> Result<Rows<Line>>;
    fn normalized() -> Text;
    fn number_bits() -> u64;
    fn paired() -> Option<(Text, [u8; 2])>;
    fn pattern_in(image: &dyn Fn(u8) -> u8) -> Result<Pattern>;
    fn rules() -> Result<Rules>;
    fn sorting_bits() -> u64;
    fn text_in(image: &dyn Fn(u8) -> u8, spelling: &Spelling) -> Result<Text>;
    fn takes_any_letter() -> bool;
    fn try_eq(other: &Text) -> Result<bool>;
    fn start_in_index() -> Result<&BigUint>;
}

#[cfg(feature = "files")]
pub use crate::text::opening::{Taker, opened_length};
