//! The ways to make a word.

use std::ffi::{CString, OsString};
use std::path::PathBuf;

use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyString, PyType};
use sturmian::input::{Note, Reading, Source, open_word, read_description};
use sturmian::{Alphabet, BigUint, Index, Text};

use crate::argument::{Letters, Naturals};
use crate::error::{Failure, Result};
use crate::helper::{LETTERS, NUMBERS};
use crate::real::Real;
use crate::word::Word;
use crate::work::Effort;

/// No continued fraction that is passed for terms is longer.
const FRACTION_TERMS: usize = 10_000;

fn warn(py: Python<'_>, note: &Note) -> Result<()> {
    let advice = match note {
        Note::Unpacked { .. } => return Ok(()),
        Note::ReadAs { layout, .. } if layout.starts_with("an array") => return Ok(()),
        Note::CouldBeLetters => "; for letters, use recognize",
        _ => "",
    };
    let message = CString::new(format!("this input {note}{advice}")).map_err(PyErr::from)?;
    Ok(PyErr::warn(py, &py.get_type::<PyUserWarning>(), &message, 1)?)
}

/// Reads a word, and warns of each choice between two readings.
fn read(
    py: Python<'_>,
    given: Option<Letters>,
    read: impl FnOnce(Option<Alphabet>) -> Result<Reading> + Send + 'static,
) -> Result<Word> {
    let reading = Effort::Long.run(py, move || read(given.map(|own| own.alphabet)))?;
    reading.notes().iter().try_for_each(|note| warn(py, note))?;
    let text = Text::from(&reading);
    Ok(Word::of(&text, given.unwrap_or(text.alphabet().into())))
}

fn parse(py: Python<'_>, description: String, alphabet: Option<Letters>) -> Result<Word> {
    let text = Effort::Long.run(py, move || Ok(description.parse()?))?;
    Ok(Word::of(&text, alphabet.unwrap_or_default()))
}

/// The standard word of some terms, with the warning that their list gets as a string.
fn of_terms(py: Python<'_>, terms: Vec<BigUint>, alphabet: Option<Letters>) -> Result<Word> {
    let is_doubtful = terms.first() == Some(&BigUint::ZERO) && terms.len() <= FRACTION_TERMS;
    let (index, notes) = Effort::Long.run(py, move || {
        let written = is_doubtful.then(|| format!("{terms:?}"));
        let index = Index::new(terms)?;
        let reading = written.and_then(|list| read_description(&list, None).ok());
        Ok((index, reading.map(|own| own.notes().to_vec()).unwrap_or_default()))
    })?;
    notes.iter().try_for_each(|note| warn(py, note))?;
    Ok(Word::of(&index.into(), alphabet.unwrap_or_default()))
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
            return read(py, alphabet, |given| Ok(open_word(description, given)?));
        }
        if let Ok(other) = source.cast::<Word>() {
            let other = &other.get().context;
            return Ok(Word::of(&other.text, alphabet.unwrap_or(other.letters())));
        }
        if LETTERS.call(py, "is_explicit", (source,))?.is_truthy()? {
            return recognize(source, alphabet);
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
        let intercept = intercept.map_or(String::new(), |own| format!(",{own}"));
        let rounding = if upper { "upper" } else { "lower" };
        parse(slope.py(), format!("{rounding}:{}{intercept}", parameter(slope)?), alphabet)
    }
}

/// The word that an explicit text spells. `text` is a string, bytes, a path, an open file, an `mmap`,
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
    if text.hasattr("__fspath__")? {
        let path: PathBuf = text.extract()?;
        return read(py, alphabet, move |given| {
            let reading = Source::open(&path).and_then(|source| source.read_text(given));
            reading.map_err(|error| Failure::within(&format!("{}: ", path.display()), error))
        });
    }
    let bytes = match text.cast::<Word>() {
        Ok(word) => word.get().written(py)?.encode_utf8()?.into_any(),
        Err(_) => {
            let raw = alphabet.and_then(|own| Some((own.raw?, own.alphabet.to_string())));
            LETTERS.call(py, "content", (text, raw))?
        }
    };
    let bytes: PyBackedBytes = bytes.extract().map_err(PyErr::from)?;
    read(py, alphabet, |given| Ok(Source::from_bytes(bytes).read_text(given)?))
}
