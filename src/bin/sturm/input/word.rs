//! WORD arguments: a description, a file that holds one, or an explicit text.

use std::ffi::{OsStr, OsString};
use std::io::Read;
use std::path::Path;

use clap::Args;
use sturmian::{Alphabet, BigUint, Error, ErrorKind, Index, Window, recognize};

use super::Source;
use super::doubt::{could_be_text, looks_like_letters, looks_like_terms, row_of_table};
use crate::outcome::{Failure, Place, Result, argument, excerpt};
use crate::output::{self, Output};

/// The most bytes in a file that describes a word.
const DESCRIPTION_BYTES: u64 = 1 << 26;

/// How much of an explicit text shows whether it may be a list of terms.
const HEAD_BYTES: u64 = 64;

const AS_TEXT: &str = "for an explicit text, leave out the @";

pub(crate) const QUOTE: &str = "put a WORD that has spaces in quotes, as in '1, 2, 1'";

pub(crate) struct Word {
    pub(crate) window: Window,
    /// The alphabet that was given or found, if any was.
    pub(crate) alphabet: Option<Alphabet>,
}

/// A file's name, and the shifts and slices written after it.
struct Named<'a> {
    path: &'a Path,
    selectors: &'a str,
}

impl Named<'_> {
    /// The longest start of `text` that names a file and is followed by a shift or a slice.
    fn find(text: &OsStr) -> Option<Named<'_>> {
        let exists = |path: &Path| path == Path::new("-") || path.exists();
        if exists(text.as_ref()) {
            return Some(Named { path: text.as_ref(), selectors: "" });
        }
        let text = text.to_str()?;
        let splits = text.rmatch_indices(['@', '[']).take(sturmian::limits::NESTING);
        splits
            .map(|(at, _)| Named { path: text[..at].as_ref(), selectors: &text[at..] })
            .find(|named| exists(named.path))
    }
}

/// `reverse(…)` or `swap(…)`, and the shifts and slices written after it.
struct Wrapped<'a> {
    change: fn(&Window) -> Window,
    inner: &'a str,
    selectors: &'a str,
}

impl Wrapped<'_> {
    fn split(text: &str) -> Option<Wrapped<'_>> {
        let (name, rest) = text.split_once('(')?;
        let (inner, selectors) = rest.rsplit_once(')')?;
        let change = match &*name.to_ascii_lowercase() {
            "reverse" => Window::reverse,
            "swap" => Window::swap,
            _ => return None,
        };
        Some(Wrapped { change, inner, selectors })
    }

    /// The outermost form, if there is a file inside them all. The library reads the rest.
    fn find(text: &str) -> Option<Wrapped<'_>> {
        let forms = std::iter::successors(Wrapped::split(text), |form| Wrapped::split(form.inner));
        let is_file = |text: &str| {
            text.starts_with('@')
                || Named::find(text.as_ref()).is_some() && text.parse::<Window>().is_err()
        };
        forms.take(sturmian::limits::NESTING).find(|form| is_file(form.inner))?;
        Wrapped::split(text)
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
        if let Some(path) = text.to_str().and_then(|text| text.strip_prefix('@')) {
            let whole = Named { path: path.as_ref(), selectors: "" };
            let Named { path, selectors } = Named::find(path.as_ref()).unwrap_or(whole);
            let window = described(&Source::open(path)?, alphabet)?;
            return select(Word { window, alphabet }, selectors);
        }
        let is_wrapped = Wrapped::split(&shown).is_some();
        let Named { path, selectors } = match Named::find(text).filter(|_| is_wrapped) {
            Some(file) => {
                output::tell(&format!("{} is read as a file", argument(name, &shown)));
                file
            }
            None => {
                if let Some(Wrapped { change, inner, selectors }) = Wrapped::find(&shown) {
                    let word = Word::read(name, inner.as_ref(), alphabet)?;
                    return select(Word { window: change(&word.window), ..word }, selectors);
                }
                match shown.parse() {
                    Ok(window) => {
                        return typed(name, &shown, alphabet).map(|()| Word { window, alphabet });
                    }
                    Err(error) => Named::find(text).ok_or_else(|| neither(name, &shown, error))?,
                }
            }
        };
        let word = explicit(path, alphabet)?;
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
fn typed(name: &str, text: &str, alphabet: Option<Alphabet>) -> Result<()> {
    let place = argument(name, text);
    if text.ends_with(',') {
        return Err(Failure::new(format!("{place} ends in a comma: {QUOTE}")));
    }
    if Path::new(text).is_file() {
        output::tell(&format!("{place} is read as terms; for the file, write ./{}", excerpt(text)));
    } else if could_be_text(text, alphabet) {
        output::tell(&format!("{place} is read as terms; letters come from a file"));
    }
    Ok(())
}

fn described(source: &Source, alphabet: Option<Alphabet>) -> Result<Window> {
    let mut bytes = Vec::new();
    source.text()?.take(DESCRIPTION_BYTES + 1).read_to_end(&mut bytes).at(source)?;
    if bytes.len() as u64 > DESCRIPTION_BYTES {
        return Err(Failure::new(format!(
            "{source}: a file that describes a word passes the limit of {DESCRIPTION_BYTES} bytes; \
             {AS_TEXT}"
        )));
    }
    if bytes.trim_ascii().is_empty() {
        return Err(Failure::new(format!(
            "{source}: expected a word such as 1,2,1, found an empty file"
        )));
    }
    // With a line break in the text, an error gives its line.
    bytes.push(b'\n');
    let text = String::from_utf8_lossy(&bytes);
    let word = text.parse::<Window>().at(source).map_err(|failure| {
        if looks_like_letters(&text) { failure.hint(AS_TEXT) } else { failure }
    })?;
    if could_be_text(&text, alphabet) {
        output::tell(&format!("{source} is read as terms; {AS_TEXT}"));
    } else if let Some(line) = row_of_table(&text) {
        output::tell(&format!(
            "{source}, line {line}: this line has several terms, and all the lines are read as one \
             word; if that is meant, end each line in a comma"
        ));
    }
    Ok(word)
}

fn explicit(path: &Path, given: Option<Alphabet>) -> Result<Word> {
    let source = Source::open(path)?;
    let as_description = format!("if it describes a word, write @{}", source.as_argument());
    let (mut text, mut head) = (source.text()?.take(HEAD_BYTES), Vec::new());
    text.read_to_end(&mut head).at(&source)?;
    // A terminal that has given the end of the text must not be asked again.
    text.set_limit(if text.limit() == 0 { u64::MAX } else { 0 });
    let found = match recognize(head.chain(text), given) {
        Err(error) if matches!(error.kind(), ErrorKind::NotSturmian { offset: 0, .. }) => {
            let mend = "a text must have the letters of --alphabet, and of any other text given";
            return Err(Failure::at(&source, &error).hint(&format!("{mend}; {as_description}")));
        }
        Err(error) if matches!(error.kind(), ErrorKind::NotSturmian { .. }) => {
            let mend = format!("use ordinary grep for such a text, or {as_description}");
            return Err(Failure::at(&source, &error).hint(&mend));
        }
        found => found.at(&source)?,
    };
    let alphabet = found.alphabet();
    if given.is_none() && (looks_like_terms(&head) || alphabet.to_string().contains([',', ';'])) {
        output::tell(&format!("{source} is read as the letters '{alphabet}'; {as_description}"));
    }
    if *found.word().length() == BigUint::ZERO {
        output::tell(&format!("{source}: the text has no letters"));
    }
    Ok(Word { window: found.word().clone(), alphabet: Some(alphabet) })
}

/// The failure for an argument that is no description and names no file.
fn neither(name: &str, text: &str, error: Error) -> Failure {
    let place = argument(name, text);
    let has_extension = |extension: &OsStr| {
        extension.as_encoded_bytes().first().is_some_and(u8::is_ascii_alphabetic)
    };
    let may_be_path =
        error.column() == Some(1) || Path::new(text).extension().is_some_and(has_extension);
    Failure::new(if looks_like_letters(text) && error.kind() == ErrorKind::Syntax {
        let letters = excerpt(text);
        format!(
            "{place}: a word is described like 1,2,1 or fib:40, and letters come from a file; \
             try `echo {letters} | sturm …` with - in its place"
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
