//! WORD arguments: a description, a file that holds one, or an explicit text.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::Args;
use sturmian::input::{Reading, read_word};
use sturmian::{Alphabet, BigUint, Error, ErrorKind, Index, Window};

use super::File;
use super::hints::{self, AS_TEXT, QUOTE, looks_like_letters};
use super::names::{Named, Wrapped, part};
use crate::outcome::{Failure, Place, Result, argument, excerpt};
use crate::output::{Output, tell};

pub(crate) struct Word {
    pub(crate) window: Window,
    /// The alphabet that was given or found, if any was.
    pub(crate) alphabet: Option<Alphabet>,
}

impl From<Reading> for Word {
    fn from(reading: Reading) -> Word {
        Word { window: reading.word().clone(), alphabet: reading.alphabet() }
    }
}

impl Word {
    /// Reads the argument that errors call `name`.
    pub(crate) fn read(name: &str, text: &OsStr, alphabet: Option<Alphabet>) -> Result<Word> {
        let shown = text.to_string_lossy();
        let select = |word: Word, selectors: &str| {
            let place = format!("{} after the file in {name}", argument("the part", selectors));
            Ok(Word { window: word.window.select(selectors).at(place)?, ..word })
        };
        if let Some(path) = shown.starts_with('@').then(|| part(text, 1..)).flatten() {
            let whole = Named { path: path.as_ref(), selectors: "" };
            let Named { path, selectors } = Named::find(path).unwrap_or(whole);
            return select(described(&File::open(path)?, alphabet)?, selectors);
        }
        let Named { path, selectors } =
            if let Some(file) = Wrapped::split(text).and(Named::find(text)) {
                tell(&format!("{} is read as a file", argument(name, &shown)));
                file
            } else if let Some(Wrapped { change, inner, selectors }) = Wrapped::find(text) {
                let word = Word::read(name, inner, alphabet)?;
                return select(Word { window: change(&word.window), ..word }, selectors);
            } else {
                match read_word(&shown, alphabet) {
                    Ok(reading) => return typed(name, &shown, reading),
                    Err(error) => Named::find(text).ok_or_else(|| neither(name, &shown, error))?,
                }
            };
        let word = explicit(&File::open(path)?, alphabet)?;
        let is_slice = word.window.length() != word.window.index().length();
        match select(word, selectors) {
            Err(failure) if is_slice && selectors.starts_with('@') => {
                Err(failure.hint("the file's text is itself a slice, as sturm recognize shows"))
            }
            selected => selected,
        }
    }

    /// Reads a command's WORD, and makes its alphabet that of the output.
    pub(crate) fn main(text: &OsStr, out: &mut Output) -> Result<Window> {
        let Word { window, alphabet } = Word::read("WORD", text, out.alphabet)?;
        out.alphabet = alphabet;
        Ok(window)
    }
}

/// Catches the slips that still leave a valid description.
fn typed(name: &str, text: &str, reading: Reading) -> Result<Word> {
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

fn described(file: &File, alphabet: Option<Alphabet>) -> Result<Word> {
    let reading = file.source.read_word(alphabet).map_err(|error| {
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

fn explicit(file: &File, given: Option<Alphabet>) -> Result<Word> {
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
    if *reading.word().length() == BigUint::ZERO {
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

/// The WORD of a command.
#[derive(Args)]
pub(crate) struct AnyWord {
    /// Any word, shift, slice or file, such as 1,2,1,3,1, 'fib:40[..1e6]' or @FILE
    word: OsString,
}

impl AnyWord {
    pub(crate) fn read(&self, out: &mut Output) -> Result<Window> {
        Word::main(&self.word, out)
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
        let window = Word::main(&self.word, out)?.canonical();
        window.as_standard().cloned().ok_or_else(|| {
            let is_empty = *window.length() == BigUint::ZERO;
            let what = if is_empty { "empty" } else { "only a shift or a slice of one" };
            Failure::new(format!(
                "{}: this command is defined by a directive sequence, so it needs a whole standard \
                 word, and this text is {what}",
                argument("WORD", &self.word.to_string_lossy())
            ))
        })
    }
}
