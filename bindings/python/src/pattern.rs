//! A pattern as an argument.

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyString};
use sturmian::{Alphabet, BigUint, Pattern, Text};

use crate::argument::{shown, wrong_type};
use crate::counts::{HELD, is_plain};
use crate::error::{Failure, Result};
use crate::helper::LETTERS;
use crate::word::Word;
use crate::work::Effort;

/// A PATTERN, or a word whose letters are searched for.
pub(crate) enum Wanted {
    Written(String),
    Word(Arc<Text>),
}

impl Wanted {
    pub(crate) fn is_one(object: &Bound<'_, PyAny>) -> bool {
        object.is_instance_of::<PyString>()
            || object.is_instance_of::<PyBytes>()
            || object.is_instance_of::<PyByteArray>()
            || object.is_instance_of::<Word>()
    }

    /// The string of a pattern that is given letter by letter, or None.
    pub(crate) fn letters<'py>(object: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        LETTERS.call(object.py(), "pattern", (object,))
    }

    /// Whether it would be a pattern of the `text`, if that had all its letters.
    pub(crate) fn has_other_letters(&self, text: &Text) -> bool {
        let Wanted::Written(written) = self else { return false };
        let (alphabet, mut is_count) = (text.alphabet(), false);
        let mended = written.chars().map(|own| {
            is_count = own == '{' || is_count && own != '}';
            let is_other = own.is_alphanumeric() && !is_count && alphabet.letter(own).is_none();
            if is_other { alphabet.a() } else { own }
        });
        let mended: String = mended.collect();
        mended != *written && text.pattern(&mended).is_ok()
    }

    pub(crate) fn effort(&self) -> Effort {
        match self {
            Wanted::Written(text) => Effort::long_if(text.len() > HELD || text.contains('{')),
            Wanted::Word(word) => Effort::of_text(word),
        }
    }

    pub(crate) fn parse(&self, text: &Text, mismatches: BigUint) -> sturmian::Result<Pattern> {
        let pattern = match self {
            Wanted::Written(written) => text.pattern(written)?,
            Wanted::Word(word) => word.to_pattern()?,
        };
        Ok(pattern.with_mismatches(mismatches))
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
            Ok(Wanted::Word(word.get().text().clone()))
        } else if let Ok(text) = object.cast::<PyString>() {
            Ok(Wanted::Written(text.to_cow()?.into_owned()))
        } else if Wanted::is_one(&object) {
            let bytes: std::borrow::Cow<'_, [u8]> = object.extract()?;
            let text = str::from_utf8(&bytes).ok().filter(|_| bytes.iter().all(|&byte| byte > 8));
            let raw = || bytes.iter().copied().map(shown).collect();
            Ok(Wanted::Written(text.map_or_else(raw, str::to_owned)))
        } else {
            let letters: Option<String> = Wanted::letters(&object)?.extract()?;
            let wrong = || wrong_type("a pattern: str, bytes, a word or an array", &object);
            Ok(Wanted::Written(letters.ok_or_else(wrong)?))
        }
    }
}
