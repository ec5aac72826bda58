//! A WORD as users write it, in which a file may stand for a word.

use std::ffi::OsStr;
use std::io;
use std::path::Path;

use super::names::{Named, Wrapped, part};
use super::{Note, Reading, Source, read_description};
use crate::base::advice::Advice;
use crate::base::alphabet::Alphabet;
use crate::base::error::{Error, ErrorKind, Result};
use crate::sturmian::infinite::Word;

/// Reads any WORD: a description, `FILE` for an explicit text, or `@FILE` for a description in a
/// file, each perhaps shifted, sliced, reversed or swapped. The file `-` is the standard input.
///
/// ```
/// let reading = sturmian::input::open_word("fib:10[..5]", None)?;
/// assert_eq!(reading.word().finite()?.letters().collect::<Vec<u8>>(), b"abaab");
/// # Ok::<(), sturmian::Error>(())
/// ```
///
/// # Cost
/// That of the [`Source`], if there is a file.
pub fn open_word(word: impl AsRef<OsStr>, alphabet: Option<Alphabet>) -> Result<Reading> {
    let (word, mut has_file) = (word.as_ref(), false);
    let reading = open_word_with(word, alphabet, |file: &WordFile<'_>| {
        has_file = true;
        let source = match file.path() == Path::new("-") {
            true => Ok(Source::from_reader(io::stdin())),
            false => Source::open(file.path()),
        };
        let read = if file.is_description() { Source::read_description } else { Source::read_text };
        let name = file.path().to_string_lossy();
        source.and_then(|source| read(&source, alphabet)).map_err(|error| error.within(&name))
    });
    reading.map_err(|error| {
        if has_file || error.kind() != ErrorKind::Syntax || error.column() != Some(1) {
            return error;
        }
        let text = word.as_encoded_bytes();
        let is_in = |letters: &[u8]| text.iter().all(|letter| letters.contains(letter));
        if !text.is_empty() && (is_in(b"ab") || is_in(b"01")) {
            Error::new(ErrorKind::Syntax, "letters are no WORD").advising(Advice::Recognize)
        } else {
            error
                .within("there is no such file, and as a description")
                .caused_by(io::ErrorKind::NotFound)
        }
    })
}

/// [`open_word`], for a caller that opens each file itself, and so can word its errors and notes.
/// `read` gives the file's word, and is not called for a WORD that names no file.
///
/// ```
/// use sturmian::input::{Source, open_word_with};
///
/// let piped = Source::from_bytes("abaab");
/// let reading = open_word_with("reverse(-)", None, |_| piped.read_text(None))?;
/// assert_eq!(reading.word().finite()?.letters().collect::<Vec<u8>>(), b"baaba");
/// # Ok::<(), sturmian::Error>(())
/// ```
pub fn open_word_with<E: From<Error>>(
    word: impl AsRef<OsStr>,
    alphabet: Option<Alphabet>,
    mut read: impl FnMut(&WordFile<'_>) -> std::result::Result<Reading, E>,
) -> std::result::Result<Reading, E> {
    let Some(file) = WordFile::find(word.as_ref()) else {
        return Ok(read_description(&word.as_ref().to_string_lossy(), alphabet)?);
    };
    let mut reading = read(&file)?;
    reading.word = file.apply(&reading.word)?;
    reading.notes.extend(file.hides_description().then_some(Note::FileHidesDescription));
    Ok(reading)
}

/// A file that a WORD names. See [`open_word_with`].
#[derive(Clone, Debug)]
pub struct WordFile<'a> {
    named: Named<'a>,
    role: Role,
    /// The innermost first.
    forms: Vec<Wrapped<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Description,
    Text,
    TextInPlaceOfWord,
}

impl WordFile<'_> {
    /// Looks for a file that `word` names. Without one, it can only be a description.
    fn find(word: &OsStr) -> Option<WordFile<'_>> {
        let plain = |named, role| WordFile { named, role, forms: Vec::new() };
        if let Some(path) =
            word.as_encoded_bytes().starts_with(b"@").then(|| part(word, 1..)).flatten()
        {
            let whole = Named { path: path.as_ref(), selectors: "" };
            Some(plain(Named::find(path).unwrap_or(whole), Role::Description))
        } else if let Some(named) = Named::in_place_of_word(word) {
            Some(plain(named, Role::TextInPlaceOfWord))
        } else if let Some(form) = Wrapped::find(word) {
            let mut file = WordFile::find(form.inner)?;
            file.forms.push(form);
            Some(file)
        } else {
            let named = Named::find(word)?;
            word.to_string_lossy().parse::<Word>().is_err().then(|| plain(named, Role::Text))
        }
    }

    /// The file's name. `-` is the standard input.
    pub fn path(&self) -> &Path {
        self.named.path
    }

    /// Whether it is an `@FILE`, which holds a description and no explicit text.
    pub fn is_description(&self) -> bool {
        self.role == Role::Description
    }

    /// Whether its name could also be read as a description, such as `fib`.
    pub fn hides_description(&self) -> bool {
        self.role == Role::TextInPlaceOfWord
    }

    /// Does to the file's `word` what is written around its name.
    fn apply(&self, word: &Word) -> Result<Word> {
        let is_slice = word.finite().is_ok_and(|text| text.length() != text.index().length());
        let select = |word: &Word, selectors: &str| {
            word.select(selectors).map_err(|error: Error| {
                let shown: String = selectors.chars().take(40).collect();
                let error = error.within(&format!("the part '{shown}' after the file"));
                match is_slice && !self.is_description() && selectors.contains('@') {
                    true => Error::new(
                        error.kind(),
                        format!("{error}; the file's text is itself a slice, as recognize shows"),
                    ),
                    false => error,
                }
            })
        };
        self.forms.iter().try_fold(select(word, self.named.selectors)?, |word, form| {
            select(&(form.change)(&word)?, form.selectors)
        })
    }
}
