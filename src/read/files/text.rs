//! Reading an explicit text: plainly if that works, and else in the layout that its start suggests.

use std::io::BufRead;

use super::bytes::Content;
use super::decode::{is_control, with_decoded};
use super::layout::{Layout, may_be_raw, may_be_terms};
use super::letters::{Letters, RawLetters};
use super::{Note, Reading};
use crate::base::alphabet::Alphabet;
use crate::base::bytes::read_char;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::number::describe;
use crate::read::lines::{is_separator, line_of_error_cell};
use crate::read::recognition::scan;
use crate::sturmian::infinite::Word;

/// So much of a stream is kept while it is still open whether it is plain. A list is plain for as
/// long as it has one value, since its commas may be the other letter.
const KEPT_BYTES: usize = 1 << 26;

/// Whether nothing but white space is left.
fn is_blank(mut rest: &mut dyn BufRead) -> Result<bool> {
    while let Some(character) = read_char(&mut rest).map_err(Error::io)? {
        if !character.is_whitespace() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Reads letters, and perhaps one final sentinel.
fn letters(reader: impl BufRead, given: Option<Alphabet>) -> Result<Reading> {
    let (mut notes, mut stranger) = (Vec::new(), None);
    let found = scan(reader, given, |character, rest| {
        stranger = Some(character);
        let is_sentinel = matches!(character, '$' | '\0' | '\u{1}') && is_blank(rest)?;
        notes.extend(is_sentinel.then_some(Note::Sentinel { character }));
        Ok(is_sentinel)
    });
    let found = found.map_err(|error| {
        match (error.kind(), stranger.filter(|&c| !Alphabet::allows(c))) {
            (ErrorKind::NotSturmian { offset }, Some(character)) => {
                let message = format!(
                    "this is no text in UTF-8 or UTF-16: after {offset} letters comes {}",
                    describe(character)
                );
                Error::new(ErrorKind::Io, message)
            }
            _ => error,
        }
    })?;
    Ok(Reading {
        word: Word::Finite(found.word().clone()),
        alphabet: Some(found.alphabet()),
        notes,
    })
}

/// The `first` reading, or if that fails, the `second`.
fn either(
    content: &mut Content<'_>,
    first: impl FnOnce(&mut Content<'_>) -> Result<Reading>,
    second: impl FnOnce(&mut Content<'_>) -> Result<Reading>,
) -> Result<Reading> {
    match content.attempt(KEPT_BYTES, first) {
        (Err(_), true) => second(content),
        (reading, _) => reading,
    }
}

fn noted(note: Note, mut reading: Reading) -> Reading {
    reading.notes.insert(0, note);
    reading
}

fn characters(content: &mut Content<'_>, given: Option<Alphabet>) -> Result<Reading> {
    let head = String::from_utf8_lossy(content.head()?).into_owned();
    let mut reading = laid_out(content, &head, given)?;
    reading.notes.extend(line_of_error_cell(&head).map(|line| Note::ErrorCell { line }));
    Ok(reading)
}

fn laid_out(content: &mut Content<'_>, head: &str, given: Option<Alphabet>) -> Result<Reading> {
    let plain = |content: &mut Content<'_>| {
        let reading = letters(content, given)?;
        let alphabet = reading.alphabet.unwrap_or_default();
        let is_odd = |c: char| is_separator(c) || c == '$' || c == '>';
        let is_doubtful =
            given.is_none() && (may_be_terms(head) || alphabet.to_string().contains(is_odd));
        Ok(if is_doubtful { noted(Note::Letters { alphabet }, reading) } else { reading })
    };
    let Some(layout) = Layout::of(head) else {
        return plain(content);
    };
    let note = match layout {
        Layout::List => Note::List,
        Layout::BFile => Note::BFile,
        Layout::Fasta => Note::Fasta,
    };
    either(content, plain, |content| {
        Ok(noted(note, letters(Content::streamed(Letters::new(content, layout)), given)?))
    })
}

fn raw(content: &mut Content<'_>, given: Option<Alphabet>) -> Result<Reading> {
    let mut bytes = RawLetters { reader: content, seen: Vec::new() };
    let reading =
        letters(Content::streamed(&mut bytes), None).map_err(|error| match bytes.seen.len() {
            3 if error.message().contains('$') => {
                Error::new(ErrorKind::Io, "this is no text, and has more than two raw bytes")
            }
            _ => error,
        })?;
    let sentinel = bytes.seen.get(2).map(|&byte| Note::Sentinel { character: byte.into() });
    let notes = [Note::RawBytes].into_iter().chain(sentinel).collect();
    Ok(Reading { alphabet: Some(given.unwrap_or_default()), notes, ..reading })
}

/// The text of a file that has been unpacked.
pub(super) fn read(content: &mut Content<'_>, given: Option<Alphabet>) -> Result<Reading> {
    let decoded =
        |content: &mut Content<'_>| with_decoded(content, |content| characters(content, given));
    match may_be_raw(content.head()?) {
        true => {
            let is_binary = content.head()?.iter().any(|&byte| is_control(byte));
            let doubted = |content: &mut Content<'_>| {
                let reading = decoded(content)?;
                let is_silent = is_binary && reading.notes.is_empty();
                Ok(if is_silent { noted(Note::NotRawBytes, reading) } else { reading })
            };
            either(content, doubted, |content| raw(content, given))
        }
        false => decoded(content),
    }
}
