//! The ways to make a word.

use std::ffi::OsString;
use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyString, PyType};
use sturmian::input::{Note, Source};
use sturmian::internal::{FileNames, open_as};
use sturmian::{BigUint, Index, Spelling, Text};

use crate::argument::{Letters, Naturals};
use crate::error::{Failure, Result, warn};
use crate::helper::{LETTERS, NUMBERS};
use crate::letters::Given;
use crate::numbers::Numbers;
use crate::real::Real;
use crate::value::Context;
use crate::word::Word;
use crate::work::{Effort, SHORT_LETTERS};

fn tell(py: Python<'_>, note: &Note) -> Result<()> {
    warn(py, &format!("this input {note}"))
}

/// A text, and the notes on how it was read.
struct Found {
    text: Text,
    notes: Vec<Note>,
}

/// What a file must hold.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Sturmian,
    Any,
}

fn found(source: &Source, spelling: &Spelling, wanted: Wanted) -> sturmian::Result<Found> {
    if wanted == Wanted::Sturmian && (spelling.as_pair().is_some() || !spelling.is_alphabet()) {
        let opened = source.read_text(Some(spelling.clone()))?;
        return Ok(Found { text: opened.text().clone(), notes: opened.notes().to_vec() });
    }
    let opened = Text::read(source, spelling)?;
    if wanted == Wanted::Sturmian {
        opened.text().index()?;
    }
    Ok(Found { text: opened.text().clone(), notes: opened.notes().to_vec() })
}

/// Reads a word, and warns of what was set aside or renamed.
fn read(
    py: Python<'_>,
    given: Option<Letters>,
    effort: Effort,
    read: impl FnOnce(&Spelling) -> Result<Found> + Send + 'static,
) -> Result<Word> {
    let Letters { spelling, raw } = given.unwrap_or_default();
    let Found { text, notes } = effort.run(py, move || read(&spelling))?;
    notes.iter().try_for_each(|note| tell(py, note))?;
    Ok(Word::of(text, raw))
}

/// Only a literal is sure to be read at once if it is short.
fn effort_of(description: &str) -> Effort {
    Effort::long_if(!description.starts_with("word:") || description.len() > SHORT_LETTERS)
}

fn parse(py: Python<'_>, description: String, alphabet: Option<Letters>) -> Result<Word> {
    let effort = effort_of(&description);
    read(py, alphabet, effort, move |spelling| {
        Ok(Found { text: Text::parse_in(&description, spelling)?, notes: Vec::new() })
    })
}

fn respelled(text: &Text, Letters { spelling, raw }: Letters) -> Result<Word> {
    Ok(Word::of(text.with_spelling(&spelling)?, raw))
}

/// The word of some letters, each of which stands for itself, and the note if numbers were renamed.
fn of_given(
    py: Python<'_>,
    given: Given,
    alphabet: Option<Letters>,
    wanted: Wanted,
) -> Result<(Word, Option<Note>)> {
    let Letters { spelling, raw } = alphabet.unwrap_or_default();
    Effort::long_if(given.size() > SHORT_LETTERS).run(py, move || {
        let bytes = raw.filter(|_| matches!(given, Given::Bytes(_)));
        let written = bytes.map_or(Ok(spelling.clone()), |bytes| Spelling::from_bytes(&bytes))?;
        let (text, renamed) = match wanted {
            Wanted::Sturmian => given.items().recognize(&written),
            Wanted::Any => given.items().text(&written),
        }?;
        let text = if bytes.is_some() { text.with_spelling(&spelling)? } else { text };
        let Some((note, letters)) = renamed else { return Ok((Word::of(text, raw), None)) };
        let is_moved = |(value, &letter): (&String, &u8)| {
            let byte = value.parse::<u8>().ok()?;
            let place = raw.and_then(|raw| raw.iter().position(|&listed| listed == byte));
            let mut alphabet = spelling.letters().filter(|_| spelling.is_alphabet());
            let named = match place {
                Some(place) => alphabet.nth(place),
                None => alphabet.find(|&named| spelling.character(named) == char::from(byte)),
            };
            Some(named? != letter)
        };
        let moved: Option<Vec<bool>> = given.values().iter().zip(&letters).map(is_moved).collect();
        if moved.is_some_and(|moved| moved.contains(&true)) {
            return Err(Failure::invalid(
                "these numbers could be the alphabet's bytes, or take its letters from the least up: \
                 for bytes, give bytes",
            ));
        }
        let characters = letters.iter().map(|&letter| text.spelling().character(letter));
        let numbers = given.values().iter().cloned().zip(characters).collect();
        Ok((Word::of(text, raw).numbered(Some(numbers)), Some(note)))
    })
}

fn of_letters(
    letters: &Bound<'_, PyAny>,
    alphabet: Option<Letters>,
    wanted: Wanted,
) -> Result<Word> {
    let (word, note) = of_given(letters.py(), Given::of(letters)?, alphabet, wanted)?;
    note.iter().try_for_each(|note| tell(letters.py(), note))?;
    Ok(word)
}

/// The same for a pattern or an edit of the word with this `context`. If they are numbers, even single
/// digits, the word says so.
pub(crate) fn part(letters: &Bound<'_, PyAny>, context: Option<&Context>) -> Result<Word> {
    let given = Given::of(letters)?;
    let digits = (!given.values().is_empty()).then(Numbers::digits);
    let is_raw = |context: &&Context| context.raw.is_some() && matches!(given, Given::Bytes(_));
    let alphabet = context.filter(is_raw).map(Context::letters);
    let (word, note) = of_given(letters.py(), given, alphabet, Wanted::Any)?;
    Ok(if note.is_some() { word } else { word.numbered(digits) })
}

/// The standard word of some terms.
fn of_terms(py: Python<'_>, terms: Vec<BigUint>, alphabet: Option<Letters>) -> Result<Word> {
    let index = Effort::Long.run(py, move || Ok(Index::new(terms)?))?;
    respelled(&index.into(), alphabet.unwrap_or_default())
}

/// A slope or an intercept, which may not be a float.
fn parameter(number: &Bound<'_, PyAny>) -> Result<sturmian::Real> {
    NUMBERS.call(number.py(), "refuse_float", (number,))?;
    Ok(Real::new(number)?.0)
}

#[pymethods]
impl Word {
    #[new]
    #[pyo3(signature = (source, alphabet=None))]
    fn new(source: &Bound<'_, PyAny>, alphabet: Option<Letters>) -> Result<Word> {
        let py = source.py();
        if source.is_instance_of::<PyString>() {
            let description: OsString = source.extract()?;
            let effort = effort_of(&description.to_string_lossy());
            return read(py, alphabet, effort, move |spelling| {
                let opened = open_as(&description, spelling, FileNames::AfterWords)?;
                Ok(Found { text: opened.text().clone(), notes: opened.notes().to_vec() })
            });
        }
        if let Ok(other) = source.cast::<Word>() {
            let other = &other.get().context;
            let numbers = other.numbers.clone().filter(|_| alphabet.is_none());
            return Ok(
                respelled(&other.text, alphabet.unwrap_or(other.letters()))?.numbered(numbers)
            );
        }
        if LETTERS.call(py, "is_sage_word", (source,))?.is_truthy()? {
            return match of_letters(source, alphabet.clone(), Wanted::Sturmian) {
                Err(failure) if failure.is_refusal(py) => of_letters(source, alphabet, Wanted::Any),
                word => word,
            };
        }
        if LETTERS.call(py, "is_file", (source,))?.is_truthy()? {
            return of_file(source, alphabet, Wanted::Any);
        }
        if NUMBERS.call(py, "is_slope", (source,))?.is_truthy()? {
            return parse(py, format!("slope:{}", parameter(source)?), alphabet);
        }
        LETTERS.call(py, "check_terms", (source,))?;
        of_terms(py, source.extract::<Naturals>()?.0, alphabet)
    }

    /// Reads a description, and never a file. A pickle calls this.
    ///
    /// >>> word = Word("swap(fib[5..])")
    /// >>> Word.parse(word.description) == word
    /// True
    #[classmethod]
    #[pyo3(signature = (description, alphabet=None))]
    fn parse(
        class: &Bound<'_, PyType>,
        description: String,
        alphabet: Option<Letters>,
    ) -> Result<Word> {
        parse(class.py(), description, alphabet)
    }

    /// The text of a file: one from `save`, or any explicit text.
    ///
    /// >>> import pathlib, tempfile
    /// >>> with tempfile.TemporaryDirectory() as folder:
    /// ...     path = pathlib.Path(folder, "text")
    /// ...     size = path.write_text("to be, or not to be")
    /// ...     Word.open(path).count("be")
    /// 2
    #[classmethod]
    #[pyo3(signature = (path, alphabet=None))]
    fn open(class: &Bound<'_, PyType>, path: PathBuf, alphabet: Option<Letters>) -> Result<Word> {
        of_path(class.py(), path, alphabet, Wanted::Any)
    }

    /// Writes a finite word to a file as a grammar, whole or not at all. Every later release opens it.
    ///
    /// >>> import tempfile
    /// >>> with tempfile.TemporaryDirectory() as folder:
    /// ...     Word("thue-morse:100").save(folder + "/tm.slp")
    /// ...     Word.open(folder + "/tm.slp") == Word("thue-morse:100")
    /// True
    fn save(&self, py: Python<'_>, path: PathBuf) -> Result<()> {
        let text = match self.context.raw {
            Some(bytes) => self.text().with_spelling(&Spelling::from_bytes(&bytes)?)?,
            None => Text::clone(self.text()),
        };
        Effort::Long.run(py, move || Ok(text.save(path)?))
    }

    /// The word of some letters, Sturmian or not: a string, bytes, or a list or an array of characters
    /// or numbers. Nothing is skipped, and no layout is looked for. Single digits are their own letters,
    /// and other numbers become a, b, c, … from the least up.
    ///
    /// >>> Word.from_letters("to be, or not to be").count("to be")
    /// 2
    #[classmethod]
    #[pyo3(signature = (letters, alphabet=None))]
    fn from_letters(
        _class: &Bound<'_, PyType>,
        letters: &Bound<'_, PyAny>,
        alphabet: Option<Letters>,
    ) -> Result<Word> {
        of_letters(letters, alphabet, Wanted::Any)
    }

    /// The lower mechanical word of a slope and an intercept, or the `upper` one. Each is an exact
    /// number or a REAL.
    ///
    /// >>> print(Word.mechanical(Real("log(3)/log(2)") - 1, alphabet="12")[:12])
    /// 121212212122
    #[classmethod]
    #[pyo3(signature = (slope, intercept=None, *, upper=false, alphabet=None))]
    fn mechanical(
        _class: &Bound<'_, PyType>,
        slope: &Bound<'_, PyAny>,
        intercept: Option<&Bound<'_, PyAny>>,
        upper: bool,
        alphabet: Option<Letters>,
    ) -> Result<Word> {
        let intercept = intercept.map(parameter).transpose()?;
        let intercept = intercept.map_or(String::new(), |intercept| format!(",{intercept}"));
        let rounding = if upper { "upper" } else { "lower" };
        parse(slope.py(), format!("{rounding}:{}{intercept}", parameter(slope)?), alphabet)
    }
}

/// The Sturmian word that an explicit text spells. `text` is a string, bytes, a path, an open file, an `mmap`,
/// or letters one by one: a list such as `[0, 1, 0]`, an array, or a SageMath word. The first five
/// may be packed, and have any layout that `sturm recognize` reads.
///
/// >>> recognize("01001010")
/// Word('1x4 # 01001010', alphabet='01')
/// >>> try:
/// ...     recognize("abaabb")
/// ... except Error as error:
/// ...     error.kind, error.offset
/// ('not-sturmian', 5)
#[pyfunction]
#[pyo3(signature = (text, alphabet=None))]
pub(crate) fn recognize(text: &Bound<'_, PyAny>, alphabet: Option<Letters>) -> Result<Word> {
    let py = text.py();
    if let Ok(word) = text.cast::<Word>() {
        let numbers = word.get().context.numbers.clone();
        let letters = word.get().written(py)?;
        return Ok(of_letters(&letters, alphabet, Wanted::Sturmian)?.numbered(numbers));
    }
    match LETTERS.call(py, "is_content", (text,))?.is_truthy()? {
        true => of_file(text, alphabet, Wanted::Sturmian),
        false => of_letters(text, alphabet, Wanted::Sturmian),
    }
}

fn of_path(
    py: Python<'_>,
    path: PathBuf,
    alphabet: Option<Letters>,
    wanted: Wanted,
) -> Result<Word> {
    read(py, alphabet, Effort::Long, move |given| {
        let reading = Source::open(&path).and_then(|source| found(&source, given, wanted));
        reading.map_err(|error| Failure::within(&format!("{}: ", path.display()), error))
    })
}

/// The text of a path, an open file, an `mmap`, or the content of a file.
fn of_file(text: &Bound<'_, PyAny>, alphabet: Option<Letters>, wanted: Wanted) -> Result<Word> {
    let py = text.py();
    if text.hasattr("__fspath__")? {
        return of_path(py, text.extract()?, alphabet, wanted);
    }
    let raw = alphabet.as_ref().and_then(|given| Some((given.raw?, given.spelling.to_string())));
    let bytes: PyBackedBytes =
        LETTERS.call(py, "content", (text, raw))?.extract().map_err(PyErr::from)?;
    read(py, alphabet, Effort::Long, move |given| {
        Ok(found(&Source::from_bytes(bytes), given, wanted)?)
    })
}
