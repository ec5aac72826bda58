//! The class `Word`: making one, telling two apart, and asking one a question.

use std::ffi::{CString, OsString};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::PathBuf;

use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyByteArray, PyBytes, PyFrozenSet, PyMemoryView, PySet, PyString, PyType};
use sturmian::input::{Note, Reading, Source, open_word};
use sturmian::{Alphabet, BigUint, Index, Text};

use crate::argument::{Letters, character, wrong_type};
use crate::counts::KnownCounts;
use crate::error::{Failure, Result};
use crate::integer::Natural;
use crate::value::{Answer, Context, Value, answers};
use crate::work::Effort;

/// The most characters of a description that `repr` shows.
const SHOWN: usize = 2000;

/// A Sturmian word, finite or infinite, that is never written out.
///
/// `source` is any WORD of the command `sturm`, the terms of a directive sequence, or the path of an
/// explicit text. `alphabet` has the two characters that stand for a and b, the smaller first.
///
/// >>> word = Word("fib:1000")[:10**200]
/// >>> word[5], str(word[:8]), word.length == 10**200
/// ('a', 'abaababa', True)
/// >>> str(Word([1, 2, 1], alphabet="01")), str(Word("slope:1/pi")[:7])
/// ('0101001', 'aabaaba')
///
/// Finite words are equal if they spell one text in one alphabet, and infinite ones if they print alike.
#[pyclass(module = "sturmian", frozen)]
pub(crate) struct Word {
    pub(crate) text: Text,
    pub(crate) context: Context,
    pub(crate) counts: KnownCounts,
}

answers! {
    Text: |text, context| Value::instance(Word::of(&text, context.alphabet));
}

impl Word {
    fn of(text: &Text, alphabet: Alphabet) -> Word {
        let context = Context { alphabet, effort: Effort::of_text(text) };
        Word { text: text.with_alphabet(alphabet), context, counts: KnownCounts::new() }
    }

    /// Reads it, and warns of each choice between two readings.
    fn read(
        py: Python<'_>,
        read: impl FnOnce() -> Result<Reading> + Send + 'static,
    ) -> Result<Word> {
        let reading = Effort::Long.run(py, read)?;
        for note in reading.notes().iter().filter(|note| !matches!(note, Note::Unpacked { .. })) {
            let advice = match note {
                Note::CouldBeLetters => "; for letters, use recognize",
                _ => "",
            };
            let message =
                CString::new(format!("this input {note}{advice}")).map_err(PyErr::from)?;
            PyErr::warn(py, &py.get_type::<PyUserWarning>(), &message, 1)?;
        }
        Ok(Word::of(&Text::from(&reading), reading.alphabet().unwrap_or_default()))
    }

    /// Runs a query with at least the given effort.
    pub(crate) fn ask_with<T: Answer>(
        &self,
        py: Python<'_>,
        effort: Effort,
        query: impl FnOnce(&Text) -> sturmian::Result<T> + Send + 'static,
    ) -> Result<Value> {
        let context = Context { effort: effort.max(self.context.effort), ..self.context };
        context.ask(py, &self.text, |text| Ok(query(text)?))
    }

    pub(crate) fn ask<T: Answer>(
        &self,
        py: Python<'_>,
        query: impl FnOnce(&Text) -> sturmian::Result<T> + Send + 'static,
    ) -> Result<Value> {
        self.ask_with(py, Effort::Short, query)
    }
}

#[pymethods]
impl Word {
    #[new]
    #[pyo3(signature = (source, alphabet=None))]
    fn new(source: &Bound<'_, PyAny>, alphabet: Option<Letters>) -> Result<Word> {
        let (py, given) = (source.py(), alphabet.map(|letters| letters.0));
        if source.is_instance_of::<PyString>() {
            let description: OsString = source.extract()?;
            return Word::read(py, move || Ok(open_word(description, given)?));
        }
        if let Ok(other) = source.cast::<Word>() {
            let other = other.get();
            return Ok(Word::of(&other.text, given.unwrap_or(other.context.alphabet)));
        }
        if source.hasattr("__fspath__")? {
            return recognize(source, given.map(Letters));
        }
        let items = source.try_iter().ok().filter(|_| !is_bytes(source) && !is_set(source));
        let items = items.ok_or_else(|| wrong_type("a WORD, a list of terms or a path", source))?;
        // One term past the limit is enough for the library's refusal.
        let terms =
            items.take(sturmian::limits::TERMS + 1).map(|term| Ok(term?.extract::<Natural>()?.0));
        let terms: Vec<BigUint> = terms.collect::<PyResult<_>>()?;
        let index = Effort::Long.run(py, move || Ok(Index::new(terms)?))?;
        Ok(Word::of(&index.into(), given.unwrap_or_default()))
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
        let text = Effort::Long.run(class.py(), move || Ok(description.parse()?))?;
        Ok(Word::of(&text, alphabet.map_or(Alphabet::AB, |letters| letters.0)))
    }

    /// A WORD that stands for it, here and in the command `sturm`.
    ///
    /// >>> Word("slope:5/14")[2:9].description
    /// '1,1,4[2..9]'
    #[getter]
    fn description(&self, py: Python<'_>) -> Result<String> {
        let text = self.text.clone();
        self.context.effort.run(py, move || Ok(text.description()))
    }

    /// The characters that stand for a and b.
    ///
    /// >>> recognize("0100101").alphabet
    /// '01'
    #[getter]
    fn alphabet(&self) -> String {
        self.context.alphabet.to_string()
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        let mut description = self.description(py)?;
        if description.len() > SHOWN {
            description.truncate(description.floor_char_boundary(SHOWN / 10));
            return Ok(format!("<sturmian.Word {description}...>"));
        }
        Ok(match self.context.alphabet {
            Alphabet::AB => format!("Word('{description}')"),
            other => {
                let alphabet = PyString::new(py, &other.to_string()).repr()?;
                format!("Word('{description}', alphabet={alphabet})")
            }
        })
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> Result<(Bound<'py, PyAny>, (String, String))> {
        Ok((py.get_type::<Word>().getattr("parse")?, (self.description(py)?, self.alphabet())))
    }

    fn __eq__(&self, py: Python<'_>, other: &Word) -> Result<bool> {
        let texts = [self.text.clone(), other.text.clone()];
        self.context.effort.max(other.context.effort).run(py, move || Ok(texts[0] == texts[1]))
    }

    fn __hash__(&self, py: Python<'_>) -> Result<u64> {
        let (text, hasher) = (self.text.clone(), BuildHasherDefault::<DefaultHasher>::new());
        self.context.effort.run(py, move || Ok(hasher.hash_one(text)))
    }
}

fn is_bytes(object: &Bound<'_, PyAny>) -> bool {
    object.is_instance_of::<PyBytes>()
        || object.is_instance_of::<PyByteArray>()
        || object.is_instance_of::<PyMemoryView>()
}

fn is_set(object: &Bound<'_, PyAny>) -> bool {
    object.is_instance_of::<PySet>() || object.is_instance_of::<PyFrozenSet>()
}

/// The word that an explicit text spells. `text` is a string, bytes, the path of a file, or letters
/// such as `[0, 1, 0]`. It may be packed, and have any layout that `sturm recognize` reads.
///
/// >>> recognize("01001010")
/// Word('1x4', alphabet='01')
/// >>> try:
/// ...     recognize("abaabb")
/// ... except Error as error:
/// ...     error.kind, error.offset
/// ('not-sturmian', 5)
#[pyfunction]
#[pyo3(signature = (text, alphabet=None))]
pub(crate) fn recognize(text: &Bound<'_, PyAny>, alphabet: Option<Letters>) -> Result<Word> {
    let (py, alphabet) = (text.py(), alphabet.map(|letters| letters.0));
    let bytes = if let Ok(string) = text.cast::<PyString>() {
        string.encode_utf8()?.into_any()
    } else if is_bytes(text) {
        py.get_type::<PyBytes>().call1((text,))?
    } else if text.hasattr("__fspath__")? {
        let path: PathBuf = text.extract()?;
        return Word::read(py, move || {
            let reading = Source::open(&path).and_then(|source| source.read_text(alphabet));
            reading.map_err(|error| Failure::within(&format!("{}: ", path.display()), error))
        });
    } else if text.is_instance_of::<Word>() {
        text.str()?.encode_utf8()?.into_any()
    } else if is_set(text) {
        return Err(wrong_type("letters in their order", text).into());
    } else {
        let letters = text.try_iter()?.map(|item| character(&item?));
        PyBytes::new(py, letters.collect::<Result<String>>()?.as_bytes()).into_any()
    };
    let bytes: PyBackedBytes = bytes.extract().map_err(PyErr::from)?;
    Word::read(py, move || Ok(Source::from_bytes(bytes).read_text(alphabet)?))
}
