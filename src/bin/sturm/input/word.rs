//! WORD arguments: a description, a file that holds one, or an explicit text.

use std::ffi::{OsStr, OsString};
use std::fmt;
use std::ops::Deref;
use std::path::Path;

use clap::Args;
use sturmian::input::{Reading, WordFile, open_word_with};
use sturmian::{Alphabet, Error, ErrorKind, Pattern, Text};

use super::File;
use super::hints::{self, AS_TEXT, QUOTE, looks_like_letters};
use crate::args::Order;
use crate::outcome::{Failure, Place, Result, argument, excerpt};
use crate::output::{Output, tell};

/// A WORD that has been read. It prints as an error names it.
pub(crate) struct Given {
    text: Text,
    place: String,
}

impl Deref for Given {
    type Target = Text;

    fn deref(&self) -> &Text {
        &self.text
    }
}

impl fmt::Display for Given {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.place)
    }
}

/// Why a WORD cannot be read.
enum Fault {
    Argument(Error),
    File(Failure),
}

impl From<Error> for Fault {
    fn from(error: Error) -> Fault {
        Fault::Argument(error)
    }
}

impl Given {
    /// Reads a command's WORD, and makes its alphabet that of the output.
    pub(crate) fn main(word: &OsStr, out: &mut Output) -> Result<Given> {
        let reading = read("WORD", word, out.alphabet)?;
        out.alphabet = reading.alphabet();
        Ok(Given { text: Text::from(&reading), place: argument("WORD", &word.to_string_lossy()) })
    }

    /// The letters of the word after `-W`.
    pub(crate) fn pattern(word: &OsStr, alphabet: Option<Alphabet>) -> Result<Pattern> {
        let text = Text::from(&read("-W", word, alphabet)?);
        text.to_pattern().at(argument("-W", &word.to_string_lossy()))
    }

    pub(crate) fn in_order(self, order: &Order) -> Result<Given> {
        Ok(Given { text: self.with_order(order.letters()).at("--order")?, ..self })
    }
}

/// Reads the argument that errors call `name`.
fn read(name: &str, word: &OsStr, alphabet: Option<Alphabet>) -> Result<Reading> {
    let (shown, mut has_file) = (word.to_string_lossy(), false);
    let place = argument(name, &shown);
    let reading = open_word_with(word, alphabet, |file: &WordFile<'_>| {
        has_file = true;
        if file.hides_description() {
            tell(&format!("{place} is read as a file"));
        }
        let read = if file.is_description() { described } else { explicit };
        File::open(file.path()).and_then(|file| read(&file, alphabet)).map_err(Fault::File)
    });
    match reading {
        Ok(reading) if has_file => Ok(reading),
        Ok(reading) => typed(&place, &shown, reading),
        Err(Fault::File(failure)) => Err(failure),
        Err(Fault::Argument(error)) if has_file => Err(Failure::at(place, &error)),
        Err(Fault::Argument(error)) => Err(neither(&place, &shown, error)),
    }
}

/// Catches the slips that still leave a valid description.
fn typed(place: &str, text: &str, reading: Reading) -> Result<Reading> {
    if text.ends_with(',') {
        return Err(Failure::new(format!("{place} ends in a comma: {QUOTE}")));
    }
    if Path::new(text).is_file() {
        tell(&format!("{place} is read as terms; for the file, write ./{}", excerpt(text)));
    } else {
        for note in reading.notes() {
            tell(&hints::on_description(place, note, Some(text)));
        }
    }
    Ok(reading)
}

fn described(file: &File, alphabet: Option<Alphabet>) -> Result<Reading> {
    let reading = file.source.read_description(alphabet).map_err(|error| {
        let failure = Failure::at(file, &error);
        // A text of letters fails at its first one, or by its size.
        let may_be_text =
            error.column() == Some(1) || error.kind() == ErrorKind::Limit && error.line().is_none();
        if may_be_text { failure.hint(AS_TEXT) } else { failure }
    })?;
    for note in reading.notes() {
        tell(&hints::on_description(&file.to_string(), note, None));
    }
    Ok(reading)
}

fn explicit(file: &File, given: Option<Alphabet>) -> Result<Reading> {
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
    if Text::from(&reading).length().is_zero() {
        tell(&format!("{file}: the text has no letters"));
    }
    Ok(reading)
}

/// The failure for an argument that is no description and names no file.
fn neither(place: &str, text: &str, error: Error) -> Failure {
    let has_extension = |extension: &OsStr| {
        extension.as_encoded_bytes().first().is_some_and(u8::is_ascii_alphabetic)
    };
    let may_be_path =
        error.column() == Some(1) || Path::new(text).extension().is_some_and(has_extension);
    if let Some(hint) = hints::of_corpus_name(text) {
        Failure::new(format!("{place}: there is no such file")).hint(&hint)
    } else if looks_like_letters(text) && error.kind() == ErrorKind::Syntax {
        let hint = hints::as_pasted_text(text);
        Failure::new(format!("{place}: a word is described like 1,2,1 or fib:40, and {hint}"))
    } else if error.kind() == ErrorKind::Syntax && may_be_path {
        Failure::after(format!("{place}: there is no such file, and as a description, at"), &error)
    } else {
        Failure::at(place, &error)
    }
}

/// The WORD of a command.
#[derive(Args)]
pub(crate) struct AnyWord {
    /// Any word, shift, slice or file, such as 1,2,1,3,1, 'fib:40[..1e6]' or @FILE
    word: OsString,
}

impl AnyWord {
    /// The help of a command that is defined by a directive sequence.
    pub(crate) const STANDARD: &str =
        "Any WORD that spells a standard word, such as 1,2,1,3,1, fib:40 or 'fib:10[..13]'";

    pub(crate) fn read(&self, out: &mut Output) -> Result<Given> {
        Given::main(&self.word, out)
    }

    /// The same for a command whose answer depends on the order of the letters.
    pub(crate) fn sorted(&self, order: &Order, out: &mut Output) -> Result<Given> {
        let word = self.read(out)?.in_order(order)?;
        out.note_order(order).map(|()| word)
    }
}
