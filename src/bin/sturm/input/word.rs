//! WORD arguments: a description, a file that holds one, or an explicit text.

use std::ffi::{OsStr, OsString};
use std::fmt;
use std::ops::Deref;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use clap::Args;
use sturmian::input::Opened;
use sturmian::internal::{FileNames, Internal, Taker, WordFile, file_of, open_with};
use sturmian::{Error, ErrorKind, Pattern, Spelling, Text};

use super::hints::{self, AS_TEXT, QUOTE, looks_like_letters};
use super::rows::{listed, shared};
use super::{File, check_unchanged};
use crate::args::Order;
use crate::outcome::{Failure, Place, Result, argument};
use crate::output::{Output, tell};

/// Whether `--no-files` is given.
pub(crate) static NAMES_NO_FILES: AtomicBool = AtomicBool::new(false);

/// The rule for a WORD that is also a file's name.
pub(crate) fn file_names() -> FileNames {
    if NAMES_NO_FILES.load(Relaxed) { FileNames::Never } else { FileNames::Doubted }
}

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
        Ok(Given::with_all_letters(word, out)?.normalized(out))
    }

    fn normalized(self, out: &mut Output) -> Given {
        let text = self.text.normalized();
        out.adopt(&text);
        Given { text, ..self }
    }

    /// The same for a command that also asks about the letters which a Sturmian text lacks.
    pub(crate) fn with_all_letters(word: &OsStr, out: &mut Output) -> Result<Given> {
        let word = &*listed(word);
        let text = match out.is_kept() {
            true => shared(word, || read("WORD", word, &out.spelling, None)),
            false => read("WORD", word, &out.spelling, None),
        };
        Given::of(text?, word, out)
    }

    /// The same, but where all of the WORD is a file that would be copied, `take` is offered its pieces. The
    /// rest is returned.
    pub(crate) fn passing(
        word: &OsStr,
        out: &mut Output,
        take: &mut dyn FnMut(&Text, &mut Output) -> sturmian::Result<Option<usize>>,
    ) -> Result<Given> {
        let is_file = file_of(word, file_names())
            .is_ok_and(|file| file.is_some_and(|file| file.is_whole_text()));
        let spelling = out.spelling.clone();
        let take: Taker<'_> = &mut |piece| take(piece, out);
        Given::of(read("WORD", word, &spelling, is_file.then_some(take))?, word, out)
    }

    fn of(mut text: Text, word: &OsStr, out: &mut Output) -> Result<Given> {
        let place = argument("WORD", &word.to_string_lossy());
        if let Some(engine) = out.engine {
            text = text.choosing(engine.choice()).at(&place)?;
        }
        out.adopt(&text);
        Ok(Given { text, place })
    }

    /// The letters of the word after `-W`, as a pattern in a `text`.
    pub(crate) fn pattern(word: &OsStr, text: &Text) -> Result<Pattern> {
        let given =
            if !text.takes_any_letter() { text.spelling().clone() } else { Spelling::default() };
        let sought = read("-W", word, &given, None)?;
        text.pattern_of(&sought).at(argument("-W", &word.to_string_lossy()))
    }

    fn in_order(self, order: &Order) -> Result<Given> {
        let Some(letters) = order.letters(&self) else { return Ok(self) };
        Ok(Given { text: self.with_order(&letters).at("--order")?, ..self })
    }
}

/// Reads the argument that errors call `name`.
fn read(
    name: &str,
    word: &OsStr,
    spelling: &Spelling,
    mut take: Option<Taker<'_>>,
) -> Result<Text> {
    let (shown, mut has_file) = (word.to_string_lossy(), false);
    let place = argument(name, &shown);
    let opened =
        open_with(word, spelling, file_names(), |named: &WordFile<'_>, spelling: &Spelling| {
            has_file = true;
            File::open(named.path())
                .and_then(|file| read_file(named, &file, spelling, take.take()))
                .map_err(Fault::File)
        });
    let text = match opened {
        Ok(opened) => opened.text().clone(),
        Err(Fault::File(failure)) => return Err(failure),
        Err(Fault::Argument(error)) if has_file || file_names() == FileNames::Never => {
            return Err(Failure::at(place, &error));
        }
        Err(Fault::Argument(error)) => return Err(neither(&place, &shown, error)),
    };
    if shown.ends_with(',') && !has_file && !text.is_open() {
        return Err(Failure::new(format!("{place} ends in a comma: {QUOTE}")));
    }
    Ok(if text.is_open() || text.alphabet().len() > 2 { text } else { text.normalized() })
}

fn read_file(
    named: &WordFile<'_>,
    file: &File,
    spelling: &Spelling,
    take: Option<Taker<'_>>,
) -> Result<Opened> {
    let opened = named.read_passing(&file.source, spelling, take);
    check_unchanged()?;
    let opened = opened.map_err(|error| {
        let failure = Failure::at(file, &error);
        // A text of letters fails as a description at its first one, or by its size.
        let may_be_text =
            error.column() == Some(1) || error.kind() == ErrorKind::Limit && error.line().is_none();
        match error.kind() {
            _ if named.is_description() && may_be_text => failure.hint(AS_TEXT),
            ErrorKind::Invalid if named.is_whole_text() => failure.hint(&file.as_description()),
            _ => failure,
        }
    })?;
    file.tell_notes(opened.notes());
    if opened.text().length().is_zero() && !named.is_description() {
        tell(&format!("{file}: the text has no letters"));
    }
    Ok(opened)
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
    /// Any word, shift, slice or file, such as 1,2,1,3,1, 'fib:40[..1e6]', thue-morse:28 or @FILE
    pub(crate) word: OsString,
}

impl AnyWord {
    /// The help of a command that is defined by a directive sequence.
    pub(crate) const STANDARD: &str =
        "Any WORD that spells a standard word, such as 1,2,1,3,1, fib:40 or 'fib:10[..13]'";

    pub(crate) fn read(&self, out: &mut Output) -> Result<Given> {
        Given::main(&self.word, out)
    }

    pub(crate) fn with_all_letters(&self, order: &Order, out: &mut Output) -> Result<Given> {
        let word = Given::with_all_letters(&self.word, out)?.in_order(order)?;
        out.note_order(order).map(|()| word)
    }

    /// The same for a command whose answer depends on the order of the letters.
    pub(crate) fn sorted(&self, order: &Order, out: &mut Output) -> Result<Given> {
        let word = self.in_order(order, out)?;
        out.note_order(order).map(|()| word)
    }

    /// The same with no note. The order may name all the letters of an alphabet, or the two that occur.
    pub(crate) fn in_order(&self, order: &Order, out: &mut Output) -> Result<Given> {
        let word = Given::with_all_letters(&self.word, out)?;
        match order.letters(&word).is_some_and(|letters| letters.len() > 2) {
            true => Ok(word.in_order(order)?.normalized(out)),
            false => word.normalized(out).in_order(order),
        }
    }
}
