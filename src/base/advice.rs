//! What to do about an error, as data.

use std::fmt;

/// A way to mend an [`Error`](crate::Error). A program that has its own name for the remedy, such as
/// an option, words it in its own terms. It prints in those of this library.
///
/// ```
/// use sturmian::{Advice, Pattern};
///
/// let error = "0110".parse::<Pattern>().unwrap_err();
/// let Some(Advice::GiveAlphabet { letters: Some(letters), .. }) = error.advice() else { panic!() };
/// let message = format!("{}; try --letters {letters}", error.without_advice());
/// assert!(message.starts_with("column 1: '0' is not a letter") && message.ends_with("01"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Advice {
    /// Ask a finite slice of the infinite word.
    #[non_exhaustive]
    TakeSlice {
        /// A short description of the word, or `WORD` if it has none.
        word: String,
    },
    /// Keep only the occurrences in a range that has an end.
    TakeRange,
    /// Give the alphabet that the pattern is written in.
    #[non_exhaustive]
    GiveAlphabet {
        /// The one that it seems to have.
        letters: Option<String>,
    },
    /// Read the pattern as a regular expression.
    UseRegex,
    /// Read the pattern as a regular expression, or else as a fixed string.
    UseRegexOrFixed,
    /// Read the regular expression as a plain pattern, whose repeats may have any size.
    UsePattern,
    /// Read the letters as an explicit text, not as a description.
    Recognize,
    /// Say that no argument names a file, so that a WORD is not taken for one.
    NameNoFiles,
    /// Ask for a lower bound on the sensitivity, which takes any length.
    TakeBound,
    /// Give a value to a name that stands in a number.
    #[non_exhaustive]
    GiveVariable {
        /// The name.
        name: String,
    },
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Advice::TakeSlice { word } => write!(f, "take a slice, as in '{word}[..1000]'"),
            Advice::TakeRange => f.write_str("take those within a range"),
            Advice::GiveAlphabet { letters: Some(letters) } => {
                write!(f, "for these letters, give the alphabet {letters}")
            }
            Advice::GiveAlphabet { letters: None } => {
                f.write_str("for other letters, give the alphabet")
            }
            Advice::UseRegex | Advice::UseRegexOrFixed => {
                f.write_str("for a regular expression, use find_regex")
            }
            Advice::UsePattern => f.write_str("a plain pattern takes repeats {K} of any size"),
            Advice::GiveVariable { name } => write!(f, "write a number in place of {name}"),
            Advice::TakeBound => f.write_str("for a lower bound, use sensitivity_bound"),
            Advice::Recognize => f.write_str("use recognize to read a text"),
            Advice::NameNoFiles => f.write_str("for the WORD, parse it"),
        }
    }
}
