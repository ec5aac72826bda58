//! A WORD as users write it, in which a file may stand for a text. The file's name need not be UTF-8.

use std::ffi::OsStr;
use std::io;
use std::iter;
use std::ops::RangeBounds;
use std::path::{Path, PathBuf};

use crate::base::advice::Advice;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::NESTING;
use crate::compose::Word;
use crate::read::syntax::{FILE_FORMS, FileForm, Selectors, is_word, scanner_of};

/// What an argument means that is a WORD and also names a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileNames {
    /// It is refused, unless the file is empty.
    Doubted,
    /// It is the WORD, and the disk is not looked at.
    AfterWords,
    /// It is the WORD, and no other argument names a file either.
    Never,
}

/// The `error` of a `word` that names no file, in case it was meant to.
pub(crate) fn explain_missing(word: &OsStr, error: Error) -> Error {
    if error.kind() != ErrorKind::Syntax || error.column() != Some(1) {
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
}

/// A part of an argument, cut next to ASCII characters.
fn part(text: &OsStr, bytes: impl RangeBounds<usize>) -> Option<&OsStr> {
    let bytes =
        &text.as_encoded_bytes()[(bytes.start_bound().cloned(), bytes.end_bound().cloned())];
    #[cfg(unix)]
    return Some(std::os::unix::ffi::OsStrExt::from_bytes(bytes));
    #[cfg(not(unix))]
    str::from_utf8(bytes).ok().map(OsStr::new)
}

/// The bytes of an `argument` that the parser, which takes only UTF-8, shows as `written`.
pub(crate) fn as_given<'a>(argument: &'a OsStr, written: &'a str) -> &'a OsStr {
    if !written.contains(char::REPLACEMENT_CHARACTER) {
        return written.as_ref();
    }
    // Where each byte that the parser sees stands in the argument.
    let (mut places, mut end) = (Vec::new(), 0);
    for chunk in argument.as_encoded_bytes().utf8_chunks() {
        let (valid, invalid) = (chunk.valid().len(), chunk.invalid().len());
        let replaced = if invalid > 0 { char::REPLACEMENT_CHARACTER.len_utf8() } else { 0 };
        places.extend((end..end + valid).chain(iter::repeat_n(end + valid, replaced)));
        end += valid + invalid;
    }
    places.push(end);
    let shown = argument.to_string_lossy();
    let mut names = (shown.match_indices(written))
        .filter_map(|(at, _)| part(argument, places[at]..places[at + written.len()]));
    // Two names that show alike cannot be told apart, so neither is found.
    names.next().filter(|first| names.all(|name| name == *first)).unwrap_or(written.as_ref())
}

/// The ways to part `text` into a name and its shifts and slices, the longest name first.
fn splits(text: &OsStr) -> impl Iterator<Item = (&Path, &str)> {
    let bytes = text.as_encoded_bytes();
    let places = (0..bytes.len()).rev().filter(|&at| b"@[".contains(&bytes[at])).take(NESTING);
    let split =
        move |at: usize| Some((part(text, ..at)?.as_ref(), str::from_utf8(&bytes[at..]).ok()?));
    [(text.as_ref(), "")].into_iter().chain(places.filter_map(split))
}

/// Whether something has this name. A link that leads nowhere counts, and so does any name in a folder that
/// may not be read: opening it gives the system's reason.
fn exists(path: &Path) -> bool {
    let is_hidden = |error: io::Error| error.kind() == io::ErrorKind::PermissionDenied;
    path == Path::new("-") || path.symlink_metadata().map_or_else(is_hidden, |_| true)
}

/// A file that a WORD names.
#[derive(Clone, Debug)]
pub struct WordFile<'a> {
    path: PathBuf,
    selectors: &'a str,
    pub(crate) role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Form(FileForm),
    Description,
    Text,
}

impl WordFile<'_> {
    /// The file that all of `word` names, if there is one.
    pub(crate) fn find(word: &OsStr, names: FileNames) -> Result<Option<WordFile<'_>>> {
        let (bytes, written) = (word.as_encoded_bytes(), word.to_string_lossy());
        let starts = |name: &str| {
            bytes.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name.as_bytes()))
        };
        let form = FILE_FORMS.into_iter().find(|(name, _)| starts(name));
        let is_word = || form.is_some() || is_word(&written);
        if names == FileNames::Never {
            return Ok(None);
        } else if let Some(name) = starts("@").then(|| part(word, 1..)).flatten() {
            return Ok(Some(WordFile::named(name, Role::Description)));
        }
        let has_letters = |(path, _): &(&Path, &str)| {
            path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0)
        };
        if names == FileNames::Doubted
            && let Some((path, _)) = splits(word).find(has_letters).filter(|_| is_word())
        {
            let name = path.display();
            let message =
                format!("this is a WORD, and {name} is also a file: for the file, write ./{name}");
            return Err(Error::new(ErrorKind::Invalid, message).advising(Advice::NameNoFiles));
        }
        if let Some((name, form)) = form {
            return Ok(part(word, name.len()..).map(|name| WordFile::of_form(form, name)));
        }
        // Either test may come first. A WORD must not touch the disk in Python, and is slow to build twice.
        let is_named = || splits(word).any(|(path, _)| exists(path));
        let is_file = match names {
            FileNames::AfterWords => !is_word() && is_named(),
            _ => is_named() && !is_word(),
        };
        Ok(is_file.then(|| WordFile::named(word, Role::Text)))
    }

    /// The longest start of `written` that names a file, or else all of it.
    fn named(written: &OsStr, role: Role) -> WordFile<'_> {
        let file = |path: &Path| match role {
            Role::Form(FileForm::Repair) => {
                [path.as_os_str(), "R".as_ref()].join(OsStr::new(".")).into()
            }
            _ => path.to_owned(),
        };
        let (path, selectors) =
            splits(written).find(|(path, _)| exists(&file(path))).unwrap_or((written.as_ref(), ""));
        WordFile { path: file(path), selectors, role }
    }

    /// The file that is `written` after the name of a `form`.
    pub(crate) fn of_form(form: FileForm, written: &OsStr) -> WordFile<'_> {
        WordFile::named(written, Role::Form(form))
    }

    /// Does to the file's `word` what is written after its name.
    pub(crate) fn apply(&self, word: Word) -> Result<Word> {
        let (mut scanner, mut selectors) = (scanner_of(self.selectors), Selectors::default());
        let selected =
            selectors.read_last(&mut scanner).and_then(|()| selectors.apply(word, &scanner));
        let shown: String = self.selectors.chars().take(40).collect();
        selected.map_err(|error| error.within(&format!("the part '{shown}' after the file")))
    }

    /// The file's name. `-` is the standard input.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Whether it is an `@FILE`, which holds a description and no explicit text.
    pub fn is_description(&self) -> bool {
        self.role == Role::Description
    }

    /// Whether all of the file is one explicit text.
    pub fn is_whole_text(&self) -> bool {
        self.selectors.is_empty() && matches!(self.role, Role::Text | Role::Form(FileForm::Text(_)))
    }
}
