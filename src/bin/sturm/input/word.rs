//! WORD arguments: a description, a file that holds one, or an explicit text.

use std::ffi::{OsStr, OsString};
use std::io::Read;
use std::path::Path;

use clap::Args;
use sturmian::{Alphabet, Error, ErrorKind, Index, Window, recognize};

use super::Source;
use crate::outcome::{Failure, Place, Result, argument, excerpt};
use crate::output::{self, Output};

/// The most bytes in a file that describes a word.
const DESCRIPTION_BYTES: u64 = 1 << 26;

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
            return select(Word { window: described(&Source::open(path)?)?, alphabet }, selectors);
        }
        let error = match shown.parse() {
            Ok(window) => return Ok(Word { window, alphabet }),
            Err(error) => error,
        };
        match Named::find(text) {
            Some(Named { path, selectors }) => select(explicit(path, alphabet)?, selectors),
            None => Err(neither(name, &shown, error)),
        }
    }

    /// Reads a command's WORD, and makes its alphabet that of the output.
    pub(crate) fn main(text: &OsStr, out: &mut Output) -> Result<Window> {
        let Word { window, alphabet } = Word::read("WORD", text, out.alphabet)?;
        out.alphabet = alphabet;
        Ok(window)
    }
}

fn described(source: &Source) -> Result<Window> {
    let mut bytes = Vec::new();
    source.text()?.take(DESCRIPTION_BYTES + 1).read_to_end(&mut bytes).at(source)?;
    if bytes.len() as u64 > DESCRIPTION_BYTES {
        return Err(Failure::new(format!(
            "{source}: a file that describes a word passes the limit of {DESCRIPTION_BYTES} bytes; \
             for an explicit text, leave out the @"
        )));
    }
    // With a line break in the text, an error gives its line.
    bytes.push(b'\n');
    String::from_utf8_lossy(&bytes).parse::<Window>().at(source)
}

fn explicit(path: &Path, given: Option<Alphabet>) -> Result<Word> {
    let source = Source::open(path)?;
    let as_description = format!("if it describes a word, write @{source}");
    let found = match recognize(source.text()?, given) {
        Err(error) if matches!(error.kind(), ErrorKind::NotSturmian { .. }) => {
            let mend = format!("use ordinary grep for such a text, or {as_description}");
            return Err(Failure::new(format!("{source}: {error}; {mend}")));
        }
        found => found.at(&source)?,
    };
    let alphabet = found.alphabet();
    if given.is_none() && alphabet.to_string().contains([',', ';']) {
        output::tell(&format!("{source} is read as the letters '{alphabet}'; {as_description}"));
    }
    Ok(Word { window: found.word().clone(), alphabet: Some(alphabet) })
}

/// The failure for an argument that is no description and names no file.
fn neither(name: &str, text: &str, error: Error) -> Failure {
    let place = argument(name, text);
    let is_letters = !text.is_empty() && text.chars().all(|c| Alphabet::AB.letter(c).is_some());
    Failure::new(if is_letters {
        let letters = excerpt(text);
        format!(
            "{place}: a word is described like 1,2,1 or fib:40, and letters come from a file; \
             try `echo {letters} | sturm …` with - in its place"
        )
    } else if error.kind() == ErrorKind::Syntax && error.column() == Some(1) {
        format!("{place}: there is no such file, and as a description, at {error}")
    } else {
        return Failure::at(place, &error);
    })
}

/// The WORD of a command that needs a whole standard word.
#[derive(Args)]
pub(crate) struct StandardWord {
    /// A whole standard word, such as 1,2,1,3,1, fib:40, slope:5/14, @FILE or FILE
    word: OsString,
}

impl StandardWord {
    pub(crate) fn read(&self, out: &mut Output) -> Result<Index> {
        Word::main(&self.word, out)?.as_standard().cloned().ok_or_else(|| {
            Failure::new(format!(
                "{}: this command needs a whole standard word, and this is a shift or a slice of \
                 one; only grep, cat, info and patterns take those",
                argument("WORD", &self.word.to_string_lossy())
            ))
        })
    }
}
