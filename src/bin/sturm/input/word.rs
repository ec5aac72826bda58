//! WORD arguments: a description, a file that holds one, or an explicit text.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::Args;
use sturmian::input::{Reading, WordFile, read_description};
use sturmian::{Alphabet, BigUint, Error, ErrorKind, Index, Pattern, Window, Word};

use super::File;
use super::hints::{self, AS_TEXT, QUOTE, looks_like_letters};
use crate::outcome::{Failure, Place, Result, argument, excerpt};
use crate::output::{Field, Output, Value, tell};

/// A WORD that has been read.
pub(crate) struct Given {
    pub(crate) word: Word,
    /// The alphabet that was given or found, if any was.
    pub(crate) alphabet: Option<Alphabet>,
}

impl From<Reading> for Given {
    fn from(reading: Reading) -> Given {
        Given { word: reading.word().clone(), alphabet: reading.alphabet() }
    }
}

impl Given {
    /// Reads the argument that errors call `name`.
    pub(crate) fn read(name: &str, text: &OsStr, alphabet: Option<Alphabet>) -> Result<Given> {
        let shown = text.to_string_lossy();
        let Some(file) = WordFile::find(text) else {
            let reading =
                read_description(&shown, alphabet).map_err(|error| neither(name, &shown, error))?;
            return typed(name, &shown, reading);
        };
        let place = argument(name, &shown);
        if file.hides_description() {
            tell(&format!("{place} is read as a file"));
        }
        let read = if file.is_description() { described } else { explicit };
        let Given { word, alphabet } = read(&File::open(file.path())?, alphabet)?;
        let is_slice = word.finite().is_ok_and(|text| text.length() != text.index().length());
        match file.apply(&word).at(place) {
            Err(failure) if is_slice && !file.is_description() && shown.contains('@') => {
                Err(failure.hint("the file's text is itself a slice, as sturm recognize shows"))
            }
            applied => Ok(Given { word: applied?, alphabet }),
        }
    }

    /// The letters of the word after `-W`.
    pub(crate) fn pattern(text: &OsStr, alphabet: Option<Alphabet>) -> Result<Pattern> {
        let word = Given::read("-W", text, alphabet)?.word;
        word.finite()
            .cloned()
            .and_then(Pattern::from_word)
            .at(argument("-W", &text.to_string_lossy()))
    }

    /// Reads a command's WORD, and makes its alphabet that of the output.
    pub(crate) fn main(text: &OsStr, out: &mut Output) -> Result<Word> {
        let Given { word, alphabet } = Given::read("WORD", text, out.alphabet)?;
        out.alphabet = alphabet;
        Ok(word)
    }
}

/// Catches the slips that still leave a valid description.
fn typed(name: &str, text: &str, reading: Reading) -> Result<Given> {
    let place = argument(name, text);
    if text.ends_with(',') {
        return Err(Failure::new(format!("{place} ends in a comma: {QUOTE}")));
    }
    if Path::new(text).is_file() {
        tell(&format!("{place} is read as terms; for the file, write ./{}", excerpt(text)));
    } else {
        reading
            .notes()
            .iter()
            .for_each(|note| tell(&hints::on_description(&place, note, Some(text))));
    }
    Ok(reading.into())
}

fn described(file: &File, alphabet: Option<Alphabet>) -> Result<Given> {
    let reading = file.source.read_description(alphabet).map_err(|error| {
        let failure = Failure::at(file, &error);
        // A text of letters fails at its first one, or by its size.
        let may_be_text =
            error.column() == Some(1) || error.kind() == ErrorKind::Limit && error.line().is_none();
        if may_be_text { failure.hint(AS_TEXT) } else { failure }
    })?;
    reading
        .notes()
        .iter()
        .for_each(|note| tell(&hints::on_description(&file.to_string(), note, None)));
    Ok(reading.into())
}

fn explicit(file: &File, given: Option<Alphabet>) -> Result<Given> {
    let reading = file.source.read_text(given).map_err(|error| {
        let (failure, as_description) = (Failure::at(file, &error), file.as_description());
        match error.kind() {
            ErrorKind::NotSturmian { offset: 0, .. } => failure
                .hint("a text must have the letters of --alphabet, and of any other text given")
                .hint(&as_description),
            ErrorKind::NotSturmian { .. } => {
                failure.hint(&format!("use ordinary grep for such a text, or {as_description}"))
            }
            ErrorKind::Syntax => failure.hint(&as_description),
            _ => failure,
        }
    })?;
    file.tell_notes(&reading);
    if reading.word().finite().is_ok_and(|text| *text.length() == BigUint::ZERO) {
        tell(&format!("{file}: the text has no letters"));
    }
    Ok(reading.into())
}

/// The failure for an argument that is no description and names no file.
fn neither(name: &str, text: &str, error: Error) -> Failure {
    let place = argument(name, text);
    let has_extension = |extension: &OsStr| {
        extension.as_encoded_bytes().first().is_some_and(u8::is_ascii_alphabetic)
    };
    let may_be_path =
        error.column() == Some(1) || Path::new(text).extension().is_some_and(has_extension);
    Failure::new(if let Some(hint) = hints::of_corpus_name(text) {
        format!("{place}: there is no such file; {hint}")
    } else if looks_like_letters(text) && error.kind() == ErrorKind::Syntax {
        format!(
            "{place}: a word is described like 1,2,1 or fib:40, and {}",
            hints::as_pasted_text(text)
        )
    } else if error.kind() == ErrorKind::Syntax && may_be_path {
        format!("{place}: there is no such file, and as a description, at {error}")
    } else {
        return Failure::at(place, &error);
    })
}

/// A text that answers for a word.
pub(crate) struct Sample {
    pub(crate) window: Window,
    /// Whether the word is infinite.
    pub(crate) is_prefix: bool,
}

impl Sample {
    /// The field for a number of occurrences. In an infinite word, what occurs does so without end.
    pub(crate) fn count<'a>(&self, count: &'a BigUint) -> Field<'a> {
        Field::new("count", Value::of_count(Some(count).filter(|_| !self.is_prefix)))
    }
}

/// The WORD of a command.
#[derive(Args)]
pub(crate) struct AnyWord {
    /// Any word, shift, slice or file, such as 1,2,1,3,1, 'fib:40[..1e6]' or @FILE
    word: OsString,
}

impl AnyWord {
    /// Refuses an infinite word.
    pub(crate) fn read(&self, out: &mut Output) -> Result<Window> {
        self.read_any(out)?.finite().cloned().at(self.place())
    }

    pub(crate) fn read_any(&self, out: &mut Output) -> Result<Word> {
        Given::main(&self.word, out)
    }

    /// The text, or a prefix of an infinite word that has all its factors of this `length`.
    pub(crate) fn with_factors(&self, length: &BigUint, out: &mut Output) -> Result<Sample> {
        Ok(match self.read_any(out)? {
            Word::Finite(window) => Sample { window, is_prefix: false },
            Word::Infinite(word) => Sample {
                window: word.prefix_with_factors(length.clone()).at(self.place())?,
                is_prefix: true,
            },
        })
    }

    /// How an error names it.
    pub(crate) fn place(&self) -> String {
        argument("WORD", &self.word.to_string_lossy())
    }
}

/// The WORD of a command that is defined by a directive sequence.
#[derive(Args)]
pub(crate) struct StandardWord {
    /// Any WORD that spells a standard word, such as 1,2,1,3,1, fib:40 or 'fib:10[..13]'
    word: OsString,
}

impl StandardWord {
    pub(crate) fn read(&self, out: &mut Output) -> Result<Index> {
        self.standard(&self.read_any(out)?)
    }

    pub(crate) fn read_any(&self, out: &mut Output) -> Result<Word> {
        Given::main(&self.word, out)
    }

    pub(crate) fn place(&self) -> String {
        argument("WORD", &self.word.to_string_lossy())
    }

    pub(crate) fn standard(&self, word: &Word) -> Result<Index> {
        word.finite().and_then(Window::to_standard).at(self.place())
    }
}
