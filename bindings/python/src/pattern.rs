//! A pattern as an argument, and the short way to count plain letters.

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyByteArray, PyBytes, PyDict, PyString};
use sturmian::{Alphabet, BigUint, Pattern, Window};

use crate::argument::wrong_type;
use crate::error::{Failure, Result};
use crate::integer::to_int;
use crate::word::Word;
use crate::work::Effort;

/// The longest pattern whose count is kept. A text has 2,144 factors of up to so many letters.
const KEPT: usize = 64;
/// The longest pattern that is counted without giving up the interpreter's lock.
const HELD: usize = 1 << 16;

/// A PATTERN, or a word whose letters are searched for.
pub(crate) enum Wanted {
    Written(String),
    Word(sturmian::Word),
}

impl Wanted {
    pub(crate) fn is_one(object: &Bound<'_, PyAny>) -> bool {
        object.is_instance_of::<PyString>()
            || object.is_instance_of::<PyBytes>()
            || object.is_instance_of::<PyByteArray>()
            || object.is_instance_of::<Word>()
    }

    pub(crate) fn effort(&self) -> Effort {
        match self {
            Wanted::Written(text) => Effort::long_if(text.len() > HELD || text.contains('{')),
            Wanted::Word(word) => word.finite().map_or(Effort::Short, Effort::of_text),
        }
    }

    pub(crate) fn parse(&self, alphabet: Alphabet, mismatches: &BigUint) -> Result<Pattern> {
        let pattern = match self {
            Wanted::Written(text) => Pattern::parse_in(text, alphabet)?,
            Wanted::Word(word) => Pattern::from_word(word.finite()?.clone())?,
        };
        Ok(pattern.with_mismatches(mismatches.clone()))
    }

    /// Its letters, if it is nothing but a and b.
    pub(crate) fn plain(&self, alphabet: Alphabet) -> Option<&[u8]> {
        match self {
            Wanted::Written(text) if alphabet == Alphabet::AB => {
                Some(text.as_bytes()).filter(|letters| is_plain(letters))
            }
            _ => None,
        }
    }
}

impl FromPyObject<'_, '_> for Wanted {
    type Error = Failure;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> Result<Wanted> {
        if let Ok(word) = object.cast::<Word>() {
            Ok(Wanted::Word(word.get().word.clone()))
        } else if let Ok(text) = object.cast::<PyString>() {
            Ok(Wanted::Written(text.to_cow()?.into_owned()))
        } else if Wanted::is_one(&object) {
            let bytes: std::borrow::Cow<'_, [u8]> = object.extract()?;
            Ok(Wanted::Written(String::from_utf8_lossy(&bytes).into_owned()))
        } else {
            Err(wrong_type("a pattern: str, bytes or Word", &object).into())
        }
    }
}

fn is_plain(letters: &[u8]) -> bool {
    let others = letters.iter().fold(0, |others, byte| others | byte.wrapping_sub(b'a') >> 1);
    others == 0 && !letters.is_empty()
}

/// The count of `pattern` if it is nothing but the alphabet's two bytes.
fn count_plain(text: &Window, alphabet: Alphabet, pattern: &[u8]) -> Option<BigUint> {
    if alphabet == Alphabet::AB {
        // A count above 0 proves that the pattern has no other byte.
        let count = text.count_exact(pattern);
        return (count != BigUint::ZERO && !pattern.is_empty() || is_plain(pattern))
            .then_some(count);
    }
    let letter = |&byte: &u8| match char::from(byte) {
        own if byte.is_ascii() && own == alphabet.a() => b'a',
        own if byte.is_ascii() && own == alphabet.b() => b'b',
        _ => 0,
    };
    count_plain(text, Alphabet::AB, &pattern.iter().map(letter).collect::<Vec<u8>>())
}

/// The counts of the short factors that were asked for. Encoding a string and making a long integer
/// each cost more than the search, and a dictionary saves both.
pub(crate) struct KnownCounts {
    strings: PyOnceLock<Py<PyDict>>,
    bytes: PyOnceLock<Py<PyDict>>,
}

impl KnownCounts {
    pub(crate) fn new() -> KnownCounts {
        KnownCounts { strings: PyOnceLock::new(), bytes: PyOnceLock::new() }
    }
}

impl Word {
    /// The count of a pattern of plain letters, if it takes no time to speak of.
    #[inline]
    pub(crate) fn quick_count<'py>(
        &self,
        pattern: &Bound<'py, PyAny>,
    ) -> PyResult<Option<Bound<'py, PyAny>>> {
        let py = pattern.py();
        let (sturmian::Word::Finite(text), Effort::Short) = (&self.word, self.context.effort)
        else {
            return Ok(None);
        };
        let (string, bytes) = (pattern.cast_exact::<PyString>(), pattern.cast_exact::<PyBytes>());
        let (known, length) = match (&string, &bytes) {
            (Ok(string), _) => (&self.counts.strings, string.len()?),
            (_, Ok(bytes)) => (&self.counts.bytes, bytes.as_bytes().len()),
            _ => return Ok(None),
        };
        let known = known.get_or_init(py, || PyDict::new(py).unbind()).bind(py);
        if length <= KEPT
            && let Some(count) = known.get_item(pattern)?
        {
            return Ok(Some(count));
        }
        let count = |letters: &[u8]| count_plain(text, self.context.alphabet, letters);
        let count = match (string, bytes) {
            (Ok(string), _) if length <= HELD => count(string.encode_utf8()?.as_bytes()),
            (_, Ok(bytes)) if length <= HELD => count(bytes.as_bytes()),
            _ => None,
        };
        let Some(count) = count else {
            return Ok(None);
        };
        let number = to_int(py, &count)?;
        if length <= KEPT && count != BigUint::ZERO {
            known.set_item(pattern, &number)?;
        }
        Ok(Some(number))
    }
}
